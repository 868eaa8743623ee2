<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { formatNumber } from '../../src-shared/wording/numbers';
  import { runTitle } from '../../src-shared/wording/run';
  import { attempt } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import StatusBadge from '../ui/StatusBadge.svelte';
  import { cellText, listColumns, sortRuns } from './columns';
  import type { Experiment } from './experiments.svelte';

  const ROWS_AT_ONCE = 200;

  const { experiment }: { experiment: Experiment } = $props();
  let sortTitle = $state<string>();
  let isAscending = $state(true);
  let limit = $state(ROWS_AT_ONCE);

  const columns = $derived(listColumns(experiment.plan));
  const sorted = $derived(columns.find(({ title }) => title === sortTitle));
  const runs = $derived(sorted ? sortRuns(experiment.runs, sorted, isAscending) : experiment.runs);
  const order = $derived(isAscending ? 'ascending' : 'descending');

  function sortBy(title: string): void {
    isAscending = title !== sortTitle || !isAscending;
    sortTitle = title;
  }
</script>

<table class="table" aria-label="Runs of the experiment">
  <thead>
    <tr>
      {#each columns as { title, format } (title)}
        <th class:figure={format} aria-sort={title === sortTitle ? order : undefined}>
          <button class:sorted={title === sortTitle} onclick={() => sortBy(title)}>
            {title}
            {#if title === sortTitle}
              {#if isAscending}<ArrowUp size={12} />{:else}<ArrowDown size={12} />{/if}
            {/if}
          </button>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each runs.slice(0, limit) as run (run.position)}
      <!-- The click of the row's button arrives here too, so the keyboard opens it as well. -->
      <tr onclick={() => attempt(() => workspace.openRun(run.runId))}>
        {#each columns as column (column.title)}
          {@const text = cellText(column, run)}
          <td class="clipped" class:figure={column.format}>
            {#if column.title === 'Network'}
              <button class="open" title={text} aria-label="Open {text}: {runTitle(run)}">
                {text}
              </button>
            {:else if column.title === 'Status'}
              <StatusBadge {run} />
            {:else}
              {text}
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
{#if runs.length > limit}
  <button class="button more" onclick={() => (limit += ROWS_AT_ONCE)}>
    Show more ({formatNumber(runs.length - limit)} left)
  </button>
{/if}

<style>
  tbody tr {
    cursor: pointer;
  }

  td {
    max-width: 220px;
  }

  .table tr > :first-child {
    padding-left: 16px;
  }

  .table tr > :last-child {
    padding-right: 16px;
  }

  table button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    min-width: 24px;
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

  .figure button {
    justify-content: end;
  }

  .open {
    font-weight: 500;
  }

  .more {
    margin: 12px 16px;
  }
</style>
