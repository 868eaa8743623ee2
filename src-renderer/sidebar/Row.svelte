<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    isCurrent?: boolean;
    onclick: () => void;
    children: Snippet;
    /** A control at the end of the row. */
    end?: Snippet;
  }

  const { isCurrent = false, onclick, children, end }: Props = $props();
</script>

<div class="row" class:current={isCurrent}>
  <button class="main" aria-current={isCurrent} {onclick}>{@render children()}</button>
  {@render end?.()}
</div>

<style>
  .row {
    position: relative;
    display: flex;
    align-items: center;
    border-radius: var(--radius);

    &:hover {
      background: var(--hover);
    }

    &.current {
      background: var(--accent-soft);
    }

    /* Until the menu shows, the text has its room. */
    &:not(:hover, :focus-within) :global([aria-haspopup]) {
      position: absolute;
      right: 0;
      opacity: 0;
    }
  }

  .main {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 8px;
    min-width: 0;
    min-height: 28px;
    padding: 4px 8px;
    border: 0;
    border-radius: inherit;
    background: none;
    outline-offset: -2px;
    text-align: left;
    cursor: pointer;

    > :global(svg) {
      flex: none;
      color: var(--text-muted);
    }
  }

  .current .main > :global(svg) {
    color: var(--accent);
  }
</style>
