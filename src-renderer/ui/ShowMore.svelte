<script lang="ts" module>
  export const ROWS_AT_ONCE = 200;
</script>

<script lang="ts">
  import { formatNumber } from '../../src-shared/wording/numbers';

  let { limit = $bindable(), total }: { limit: number; total: number } = $props();
</script>

{#if total > limit}
  <button class="button quiet" onclick={() => (limit += ROWS_AT_ONCE)}>
    Show more ({formatNumber(total - limit)} left)
  </button>
{/if}

<style>
  button {
    margin: 6px;
  }
</style>
