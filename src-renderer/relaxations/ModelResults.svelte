<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import { boundsChart, boundsChartHeight } from '../../src-shared/charts/bounds';
  import { workspace } from '../app/workspace.svelte';
  import ChartView from '../charts/ChartView.svelte';
  import { shortBound, shortFigure } from '../../src-shared/wording/figures';
  import Disclosure from '../ui/Disclosure.svelte';
  import type { ModelRun } from './model-runs';
  import ModelGuide from './ModelGuide.svelte';
  import ModelTable from './ModelTable.svelte';

  interface Props {
    models: ModelRun[];
    best: number | undefined;
    onpick: (runId: number) => void;
  }

  const { models, best, onpick }: Props = $props();

  const rows = $derived(
    models.map(({ name, run: { upperBound, status } }) => ({
      label: name,
      bound: upperBound,
      text: upperBound === null ? '–' : shortBound(upperBound),
      color: status === 'converged' ? 'var(--accent)' : 'var(--warn)',
    })),
  );
</script>

<section class="stack" aria-label="Bounds">
  <header>
    <h2 class="figure">
      {best === undefined ? 'No set yet' : `Above the best set, ${shortFigure(best)}`}
    </h2>
    <button
      class="button quiet"
      onclick={() => workspace.compare(models.map(({ run }) => run.runId))}
    >
      <Columns size={13} /> Side by side
    </button>
  </header>
  {#if best !== undefined}
    <ChartView
      height={boundsChartHeight(rows.length)}
      define={(size, colors) => boundsChart(rows, best, size, colors)}
    />
  {/if}
  <ModelTable {models} {onpick} />
  <Disclosure title="The models"><ModelGuide /></Disclosure>
</section>

<style>
  section {
    gap: 6px;
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: -6px -8px 0 0;
  }

  h2 {
    font-size: 13px;
    font-weight: 600;
  }
</style>
