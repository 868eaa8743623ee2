<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { countOf, formatNumber } from '../../src-shared/wording/numbers';
  import { attempt } from '../app/toasts.svelte';
  import { experiments } from './experiments.svelte';

  const STATUS_WORDS = { running: 'Running', paused: 'Paused', finished: 'Finished' };

  const { onnew }: { onnew: () => void } = $props();
</script>

<nav aria-labelledby="experiments-title">
  <header>
    <h1 id="experiments-title">Experiments</h1>
    <button class="button icon" aria-label="New experiment" title="New experiment" onclick={onnew}>
      <Plus size={14} />
    </button>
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
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0 10px 0 16px;
    border-bottom: 1px solid var(--line);
  }

  h1 {
    font-size: 15px;
    font-weight: 600;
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
