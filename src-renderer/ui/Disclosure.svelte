<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** What should be known of the content even while it is closed. */
    note?: string;
    /** Opens it. Only the user closes it again. */
    isWanted?: boolean;
    children: Snippet;
  }

  const { title, note, isWanted = false, children }: Props = $props();
  let open = $state(false);

  $effect(() => {
    if (isWanted) open = true;
  });
</script>

<details bind:open>
  <summary>
    <span class="chevron"><ChevronRight size={13} /></span>
    {title}
    {#if note}<span class="badge accent">{note}</span>{/if}
  </summary>
  <div class="content">{@render children()}</div>
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: 4px;
    min-height: 24px;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: 12px;
    cursor: pointer;
  }

  summary:hover {
    color: var(--text);
  }

  .chevron {
    display: flex;
    transition: rotate 0.12s;
  }

  [open] > summary .chevron {
    rotate: 90deg;
  }

  .content {
    padding: 4px 0 8px;
  }
</style>
