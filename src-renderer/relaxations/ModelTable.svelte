<script lang="ts">
  import { formatNumber, formatSeconds } from '../../src-shared/wording/numbers';
  import { RELAXATION_WORDS } from '../../src-shared/wording/relaxations';
  import { workspace } from '../app/workspace.svelte';
  import { shortFigure } from '../../src-shared/wording/figures';
  import StatusBadge from '../ui/StatusBadge.svelte';
  import type { ModelRun } from './model-runs';

  const { models, onpick }: { models: ModelRun[]; onpick: (runId: number) => void } = $props();
</script>

<div>
  <table class="table" aria-label="Relaxations">
    <thead>
      <tr>
        <th>Model</th>
        <th class="figure" title="The value of the solution, rounded to a set">Set</th>
        <th class="figure" title="Iterations; for cpp, subproblems">Iter.</th>
        <th class="figure">Time</th>
        <th>Status</th>
      </tr>
    </thead>
    <tbody>
      {#each models as { name, run } (name)}
        {@const isOpen = run.runId === workspace.run?.runId}
        <!-- The name's button takes the keyboard, and its click reaches the row. -->
        <tr class:selected={isOpen} onclick={() => onpick(run.runId)}>
          <td>
            <button title={RELAXATION_WORDS[name].summary} aria-pressed={isOpen}>{name}</button>
          </td>
          <td class="figure">{run.value === null ? '–' : shortFigure(run.value)}</td>
          <td class="figure">{run.iterations === null ? '–' : formatNumber(run.iterations)}</td>
          <td class="figure">{formatSeconds(run.seconds)}</td>
          <td><StatusBadge {run} /></td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    margin: 0 -4px;
    overflow-x: auto;
  }

  .table :is(th, td) {
    height: 26px;
    padding: 0 4px;
    font-size: 12px;
    white-space: nowrap;
  }

  .table tr > :last-child {
    padding-right: 0;
    text-align: right;
  }

  tbody tr,
  button {
    cursor: pointer;
  }

  button {
    min-width: 24px;
    padding: 0;
    border: 0;
    background: none;
    font-weight: 500;
    line-height: 24px;
    text-align: left;
  }
</style>
