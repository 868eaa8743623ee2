<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Goes at the right of the title. */
    aside?: Snippet;
    children: Snippet;
  }

  const { title, aside, children }: Props = $props();
</script>

<section aria-label={title}>
  <header>
    <h2 class="section-title">{title}</h2>
    {@render aside?.()}
  </header>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--panel);
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    min-height: 38px;
    padding: 0 12px;
    font-size: 12px;
  }

  h2 {
    flex: none;
  }
</style>
