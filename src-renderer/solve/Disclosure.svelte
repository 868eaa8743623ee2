<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** What should be known of the content even while it is closed. */
    note?: string;
    children: Snippet;
  }

  const { title, note, children }: Props = $props();
</script>

<details>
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
