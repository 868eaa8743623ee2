<script lang="ts">
  import type { RunRecord } from '../../src-shared/api/runs';
  import { formatNumber } from '../../src-shared/wording/numbers';
  import { runTitle, STATUS_WORDS } from '../../src-shared/wording/run';
  import { LiveRuns } from '../app/live-runs.svelte';
  import { attempt } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import { shortBound, shortFigure } from '../../src-shared/wording/figures';
  import { historyQuery } from '../history/history-query.svelte';
  import RunMenu from '../history/RunMenu.svelte';
  import StatusDot from '../ui/StatusDot.svelte';
  import Row from './Row.svelte';
  import RowText from './RowText.svelte';

  const SHOWN_RUNS = 8;

  const { networkId }: { networkId: number } = $props();
  const list = new LiveRuns(() => ({ networkId, limit: SHOWN_RUNS }));

  function summarise({ status, value, upperBound, request }: RunRecord): string {
    if (request.task === 'bound' && upperBound !== null) {
      const limit = `≤ ${shortBound(upperBound)}`;
      return status === 'converged' ? limit : `${STATUS_WORDS[status]} · ${limit}`;
    }
    return STATUS_WORDS[status] + (value === null ? '' : ` · ${shortFigure(value)}`);
  }

  function showAll(): void {
    historyQuery.filter({ text: '', networkId });
    workspace.page = 'history';
  }
</script>

{#if list.total > 0}
  <div class="runs">
    <ul aria-label="Runs">
      {#each list.runs as run (run.runId)}
        <li>
          <Row
            isCurrent={workspace.page === 'graph' && workspace.run?.runId === run.runId}
            onclick={() => attempt(() => workspace.openRun(run.runId))}
          >
            <StatusDot status={run.status} />
            <RowText title={runTitle(run)} detail={summarise(run)} />
            {#snippet end()}<RunMenu {run} />{/snippet}
          </Row>
        </li>
      {/each}
    </ul>
    {#if list.total > SHOWN_RUNS}
      <Row onclick={showAll}><span class="muted">All {formatNumber(list.total)} runs…</span></Row>
    {/if}
  </div>
{/if}

<style>
  .runs {
    margin: 2px 0 6px 10px;
    padding-left: 4px;
    border-left: 1px solid var(--line-strong);
  }
</style>
