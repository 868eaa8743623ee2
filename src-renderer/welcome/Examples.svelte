<script lang="ts">
  import { onMount } from 'svelte';
  import type { Example } from '../../src-shared/api/networks';
  import { call } from '../app/client';
  import { attempt } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import Spinner from '../ui/Spinner.svelte';

  let examples = $state.raw<Example[]>([]);
  let openingKey = $state<string>();

  onMount(() => attempt(async () => (examples = await call('listExamples', {}))));

  function open(key: string): void {
    if (openingKey !== undefined) return;
    // A copy that was never edited serves again, with its runs.
    const copy = workspace.networks.find(
      ({ provenance, current }) =>
        provenance.type === 'example' && provenance.source === key && current.number === 1,
    );
    if (copy) return workspace.openNetwork(copy.networkId);
    openingKey = key;
    attempt(() =>
      workspace.createNetwork({ type: 'example', key }).finally(() => (openingKey = undefined)),
    );
  }
</script>

<section aria-label="Examples">
  <h2 class="section-title">Try an example</h2>
  <div class="cards">
    {#each examples.filter(({ group }) => group === 'classic') as { key, name, description } (key)}
      <button class="card" onclick={() => open(key)}>
        <strong>
          {name}{#if openingKey === key}<Spinner size={12} />{/if}
        </strong>
        <span class="muted">{description}</span>
      </button>
    {/each}
  </div>
</section>

<section aria-label="Instances from the paper">
  <h2 class="section-title">Instances from the paper</h2>
  <div class="chips">
    {#each examples.filter(({ group }) => group === 'paper') as { key, name, description } (key)}
      <button class="button figure" title={description} onclick={() => open(key)}>
        {name}{#if openingKey === key}<Spinner size={12} />{/if}
      </button>
    {/each}
  </div>
</section>

<style>
  h2 {
    margin-bottom: 8px;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(190px, 1fr));
    gap: 10px;
  }

  .card {
    display: grid;
    align-content: start;
    gap: 2px;
    padding: 10px 12px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--raised);
    text-align: left;
    cursor: pointer;

    &:hover {
      border-color: var(--accent);
    }

    span {
      font-size: 12px;
    }
  }

  strong {
    display: flex;
    align-items: center;
    gap: 6px;
    font-weight: 600;
  }

  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;

    button {
      border-color: var(--line);
      font-size: 12px;
    }
  }
</style>
