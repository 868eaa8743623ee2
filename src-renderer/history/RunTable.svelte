<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { SvelteSet } from 'svelte/reactivity';
  import type { RunRecord } from '../../src-shared/api/runs';
  import { historyQuery, type SortKey } from './history-query.svelte';
  import RunRow from './RunRow.svelte';

  const COLUMNS: { label: string; sort?: SortKey; width?: string; figure?: boolean }[] = [
    { label: 'Run', sort: 'name' },
    { label: 'Network', sort: 'networkName', width: '14%' },
    { label: 'Status', sort: 'status', width: '116px' },
    { label: 'k', sort: 'k', width: '52px', figure: true },
    { label: 'Best found', sort: 'value', width: '96px', figure: true },
    { label: 'At most', width: '88px', figure: true },
    { label: 'Gap', sort: 'gap', width: '68px', figure: true },
    { label: 'Time', sort: 'seconds', width: '72px', figure: true },
    { label: 'Started', sort: 'createdAt', width: '128px', figure: true },
  ];

  const { runs, selected }: { runs: RunRecord[]; selected: SvelteSet<number> } = $props();
  const selectedHere = $derived(runs.filter(({ runId }) => selected.has(runId)).length);
  const order = $derived(historyQuery.current.ascending ? 'ascending' : 'descending');

  function select(chosen: RunRecord[], isSelected: boolean): void {
    for (const { runId } of chosen) {
      if (isSelected) selected.add(runId);
      else selected.delete(runId);
    }
  }
</script>

<table class="table" aria-label="Runs">
  <thead>
    <tr>
      <th class="narrow">
        <input
          type="checkbox"
          aria-label="Select all on this page"
          indeterminate={selectedHere > 0 && selectedHere < runs.length}
          bind:checked={() => selectedHere === runs.length, (isOn) => select(runs, isOn)}
        />
      </th>
      {#each COLUMNS as { label, sort, width, figure } (label)}
        {@const isSorted = sort === historyQuery.current.sort}
        <th class:figure style:width aria-sort={isSorted ? order : undefined}>
          {#if sort}
            <button class:sorted={isSorted} onclick={() => historyQuery.sortBy(sort)}>
              {label}
              {#if isSorted}
                {#if order === 'ascending'}<ArrowUp size={12} />{:else}<ArrowDown size={12} />{/if}
              {/if}
            </button>
          {:else}
            {label}
          {/if}
        </th>
      {/each}
      <th class="narrow"><span class="visually-hidden">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each runs as run (run.runId)}
      <RunRow {run} isSelected={selected.has(run.runId)} onselect={(isOn) => select([run], isOn)} />
    {/each}
  </tbody>
</table>

<style>
  table {
    min-width: 900px;
    table-layout: fixed;
  }

  .narrow {
    width: 38px;
  }

  input {
    display: block;
    margin: 0 0 0 8px;
  }

  button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    height: 24px;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;

    &:hover,
    &.sorted {
      color: var(--text);
    }
  }
</style>
