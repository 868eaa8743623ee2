<script lang="ts">
  import { countOf } from '../../src-shared/wording/numbers';
  import { workspace } from '../app/workspace.svelte';
  import FormDialog from '../ui/FormDialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const settings = $state({ nodes: 120, density: 0.05, seed: 1 });
  const planted = $state({ size: 12, density: 0.9 });
  let isPlanted = $state(true);

  const pairsOf = (nodes: number): number => (nodes * (nodes - 1)) / 2;
  const plantedPairs = $derived(isPlanted ? pairsOf(planted.size) : 0);
  const expectedEdges = $derived(
    (pairsOf(settings.nodes) - plantedPairs) * settings.density + plantedPairs * planted.density,
  );

  function generate(): Promise<void> {
    return workspace.createNetwork({
      type: 'generated',
      settings: { ...settings, planted: isPlanted ? planted : undefined },
    });
  }
</script>

{#snippet chance(label: string, group: { density: number })}
  <label class="field">
    <span>{label}</span>
    <input
      class="input"
      type="number"
      required
      min="0"
      max="1"
      step="any"
      bind:value={group.density}
    />
  </label>
{/snippet}

<FormDialog
  title="Generate a random network"
  submitLabel="Generate"
  width="480px"
  onsubmit={generate}
  {onclose}
>
  <div class="fields">
    <label class="field">
      <span>Nodes</span>
      <input class="input" type="number" required min="2" bind:value={settings.nodes} />
    </label>
    {@render chance('Chance of an edge', settings)}
    <label class="field">
      <span>Seed</span>
      <input class="input" type="number" required min="0" bind:value={settings.seed} />
    </label>
  </div>
  <label><input type="checkbox" bind:checked={isPlanted} /> Hide a dense group in it</label>
  {#if isPlanted}
    <div class="fields">
      <label class="field">
        <span>Size of the group</span>
        <input
          class="input"
          type="number"
          required
          min="2"
          max={settings.nodes}
          bind:value={planted.size}
        />
      </label>
      {@render chance('Chance inside it', planted)}
    </div>
  {/if}
  <p class="muted">
    About {countOf(Math.max(0, Math.round(expectedEdges)), 'edge')}. The same seed gives the same
    network.
  </p>
</FormDialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 12px;
  }
</style>
