<script lang="ts">
  import Scaling from '@lucide/svelte/icons/scaling';
  import type { Revision } from '../../src-shared/api/networks';
  import { LARGEST_RELAXATION } from '../../src-shared/relaxations/limits';
  import type { RelaxationName } from '../../src-shared/relaxations/types';
  import { countOf, formatNumber } from '../../src-shared/wording/numbers';
  import { isUnfinished } from '../../src-shared/wording/run';
  import { LiveRuns } from '../app/live-runs.svelte';
  import { attempt } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import PanelHalves from '../solve/PanelHalves.svelte';
  import { question } from '../solve/question.svelte';
  import RunAnswer from '../solve/RunAnswer.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { bestValueOf, firstOfEachModel } from './model-runs';
  import ModelGuide from './ModelGuide.svelte';
  import ModelResults from './ModelResults.svelte';
  import ModelsForm from './ModelsForm.svelte';

  const { revision }: { revision: Revision } = $props();
  /** A run that the user did not pick must not scroll the chart away. */
  let unaskedRunId = $state<number>();
  let runStart = $state<HTMLElement>();

  const revisionId = $derived(revision.revisionId);
  const k = $derived(question.k ?? 0);
  const isAskable = $derived(Number.isInteger(k) && k > 0 && k <= revision.nodes);
  const stored = new LiveRuns(() => (isAskable ? { revisionId, k } : { limit: 0 }));
  const active = new LiveRuns(() => ({ revisionId, statuses: ['running', 'queued'] }));
  const models = $derived(firstOfEachModel(stored.runs));
  const unfinished = $derived(
    active.runs.filter((run) => run.request.task === 'bound' && isUnfinished(run)),
  );
  const openRun = $derived(workspace.run?.request.task === 'bound' ? workspace.run : undefined);
  const openRunId = $derived(openRun?.runId);

  $effect(() => {
    if (openRunId !== unaskedRunId) runStart?.scrollIntoView({ block: 'nearest' });
  });

  async function openOne(runIds: Map<RelaxationName, number>): Promise<void> {
    const runId = runIds.get('dnn') ?? [...runIds.values()][0];
    question.owns(runId);
    unaskedRunId = runId;
    await workspace.openRun(runId);
  }

  function pick(runId: number): void {
    question.owns(runId);
    attempt(() => workspace.openRun(runId).then(() => (unaskedRunId = undefined)));
  }
</script>

{#if revision.nodes > LARGEST_RELAXATION}
  <EmptyState
    icon={Scaling}
    title="Too large for a full relaxation"
    text="This network has {countOf(revision.nodes, 'node')}, and the limit is {formatNumber(
      LARGEST_RELAXATION,
    )}. Find reduces the network first, and also proves a bound."
  >
    <button class="button primary" onclick={() => (question.mode = 'find')}>Go to Find</button>
  </EmptyState>
{:else}
  <PanelHalves>
    {#snippet form()}<ModelsForm {revision} {unfinished} onstarted={openOne} />{/snippet}
    {#if models.length > 0}
      <ModelResults {models} best={bestValueOf(stored.runs)} onpick={pick} />
    {:else if stored.hasLoaded}
      <ModelGuide />
    {/if}
    {#if openRun && stored.hasLoaded}
      {#key openRun.runId}
        <div class="run">
          <div class="start" bind:this={runStart}></div>
          <RunAnswer run={openRun} />
        </div>
      {/key}
    {/if}
  </PanelHalves>
{/if}

<style>
  /* As much of a run as reaches the end of its heat map. */
  .start {
    position: absolute;
    width: 1px;
    height: min(400px, 100%);
  }

  .run {
    position: relative;
    margin: 10px -16px 0;
    padding: 14px 16px 0;
    border-top: 1px solid var(--line);
  }
</style>
