<script lang="ts">
  import { workspace } from '../app/workspace.svelte';
  import NetworkGraph from './NetworkGraph.svelte';
</script>

<!-- Nothing of one network's picture carries over to the next. -->
{#key workspace.revision?.networkId}
  {#if workspace.revision}<NetworkGraph revision={workspace.revision} />{/if}
{/key}
