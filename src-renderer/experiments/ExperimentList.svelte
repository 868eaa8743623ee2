<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { countOf, formatNumber } from '../../src-shared/wording/numbers';
  import { attempt } from '../app/toasts.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { experiments } from './experiments.svelte';

  const STATUS_WORDS = { running: 'Running', paused: 'Paused', finished: 'Finished' };

  const { onnew, onimport }: { onnew: () => void; onimport: () => void } = $props();
</script>

<nav aria-labelledby="experiments-title">
  <header class="page-header">
    <h1 id="experiments-title">Experiments</h1>
    <IconButton icon={FolderOpen} label="Import a plan" onclick={onimport} />
    <IconButton icon={Plus} label="New experiment" onclick={onnew} />
  </header>
  <ul>
    {#each experiments.list ?? [] as { studyId, name, status, finished, total } (studyId)}
      <li>
        <button
          aria-current={studyId === experiments.shown?.studyId}
          title={name}
          onclick={() => attempt(() => experiments.show(studyId))}
        >
          <span class="name clipped">{name}</span>
          <span class="progress muted figure clipped">
            {STATUS_WORDS[status]} ·
            {#if status !== 'finished'}{formatNumber(finished)} of{/if}
            {countOf(total, 'run')}
          </span>
        </button>
      </li>
    {/each}
  </ul>
</nav>

<style>
  nav {
    display: grid;
    grid-template: 48px minmax(0, 1fr) / minmax(0, 1fr);
    border-right: 1px solid var(--line);
  }

  header {
    gap: 2px;
    padding-right: 8px;
  }

  ul {
    margin: 0;
    padding: 6px;
    overflow: auto;
    list-style: none;
  }

  li button {
    display: grid;
    width: 100%;
    padding: 6px 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;

    &:hover {
      background: var(--hover);
    }

    &[aria-current='true'] {
      background: var(--accent-soft);
    }
  }

  .name {
    font-weight: 500;
  }

  .progress {
    font-size: 12px;
  }
</style>
