<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';

  interface Props {
    title: string;
    /** The title in full, as a tooltip. */
    meaning?: string;
    isFigure?: boolean;
    width?: string;
    isSorted: boolean;
    ascending: boolean;
    onsort: () => void;
  }

  const { title, meaning, isFigure, width, isSorted, ascending, onsort }: Props = $props();
  const Arrow = $derived(ascending ? ArrowUp : ArrowDown);
  const order = $derived(ascending ? 'ascending' : 'descending');
</script>

<th class:figure={isFigure} style:width aria-sort={isSorted ? order : undefined}>
  <button class="plain" title={meaning} onclick={onsort}>
    {title}{#if isSorted}<Arrow size={12} />{/if}
  </button>
</th>

<style>
  button {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    min-width: 24px;
    height: 24px;
  }

  .figure button {
    justify-content: end;
  }

  button:hover,
  [aria-sort] button {
    color: var(--text);
  }
</style>
