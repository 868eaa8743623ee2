<script lang="ts">
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import type { Revision } from '../../src-shared/api/networks';
  import { isUnfinished } from '../../src-shared/wording/run';
  import { call } from '../app/client';
  import { onCommand } from '../app/commands';
  import { LiveRuns } from '../app/live-runs.svelte';
  import { attempt, oneAtATime } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import NodeRules from './NodeRules.svelte';
  import QuestionField from './QuestionField.svelte';
  import QuestionOptions from './QuestionOptions.svelte';
  import { question } from './question.svelte';

  const { revision }: { revision: Revision } = $props();
  const oldestActive = new LiveRuns(() => ({
    statuses: ['running', 'queued'],
    sort: 'createdAt',
    ascending: true,
    limit: 1,
  }));
  const problem = $derived(question.problemIn(revision));
  const stoppable = $derived(
    [workspace.run, ...oldestActive.runs].find((run) => run && isUnfinished(run)),
  );
  const startOnce = oneAtATime(start);

  function find(event?: Event): void {
    event?.preventDefault();
    if (!problem) startOnce();
  }

  async function start(): Promise<void> {
    const { revisionId } = revision;
    const { runId } = await call('startRun', { revisionId, request: question.request });
    // A run that is being watched stays on show, and the new one joins the queue.
    if (workspace.run && isUnfinished(workspace.run)) return;
    question.owns(runId);
    await workspace.openRun(runId);
  }

  function stop(): void {
    if (stoppable) attempt(() => call('stopRun', { runId: stoppable.runId }));
  }

  $effect(() => onCommand('find', find));
  $effect(() => onCommand('stop', stop));
</script>

<form class="stack" novalidate onsubmit={find}>
  <div class="side-by-side">
    <QuestionField name="k" {problem} />
    <QuestionField name="timeLimit" {problem} />
  </div>
  <NodeRules />
  {#if problem}<p class="callout" class:bad={problem.field} role="alert">{problem.message}</p>{/if}
  <div class="side-by-side">
    <button class="button" class:primary={!stoppable} disabled={problem !== undefined}>
      {#if stoppable}<ListPlus size={15} /> Add to queue{:else}<Play size={14} /> Find{/if}
    </button>
    {#if stoppable}
      <button class="button primary" type="button" onclick={stop}><Square size={12} /> Stop</button>
    {/if}
  </div>
  <QuestionOptions revisionId={revision.revisionId} {problem} />
</form>

<style>
  .button {
    height: 32px;
    margin-top: 2px;
    font-weight: 600;
  }
</style>
