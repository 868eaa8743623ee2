<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import type { Revision } from '../../src-shared/api/networks';
  import type { RunRecord } from '../../src-shared/api/runs';
  import { largestNetworkFor } from '../../src-shared/relaxations/limits';
  import { RELAXATION_NAMES, type RelaxationName } from '../../src-shared/relaxations/types';
  import { countOf } from '../../src-shared/wording/numbers';
  import { RELAXATION_WORDS } from '../../src-shared/wording/relaxations';
  import { call } from '../app/client';
  import { onCommand } from '../app/commands';
  import { attempt, oneAtATime } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import { findProblem } from '../solve/question-rules';
  import { question } from '../solve/question.svelte';
  import QuestionField from '../solve/QuestionField.svelte';
  import { tickedModels } from './ticked-models';

  interface Props {
    revision: Revision;
    /** Relaxations that run or wait, newest first. */
    unfinished: RunRecord[];
    onstarted: (runIds: Map<RelaxationName, number>) => Promise<void>;
  }

  const { revision, unfinished, onstarted }: Props = $props();
  const startOnce = oneAtATime(start);

  const fits = (name: RelaxationName): boolean => revision.nodes <= largestNetworkFor(name);
  const chosen = $derived(RELAXATION_NAMES.filter((name) => tickedModels.has(name) && fits(name)));
  const settings = $derived({ k: question.request.k, timeLimit: question.request.timeLimit });
  const problem = $derived(findProblem({ task: 'solve', ...settings }, revision.nodes));
  const canRun = $derived(!problem && chosen.length > 0);

  function run(event?: Event): void {
    event?.preventDefault();
    if (canRun && unfinished.length === 0) startOnce();
  }

  async function start(): Promise<void> {
    const [{ revisionId }, asked] = [revision, settings];
    const started: [RelaxationName, number][] = [];
    // The tightest take longest, so they go last.
    for (const relaxation of [...chosen].reverse()) {
      const request = { task: 'bound', relaxation, ...asked } as const;
      started.push([relaxation, (await call('startRun', { revisionId, request })).runId]);
    }
    if (workspace.revision?.revisionId === revisionId) await onstarted(new Map(started));
  }

  function stop(): void {
    for (const { runId } of unfinished) attempt(() => call('stopRun', { runId }));
  }

  $effect(() => onCommand('find', run));
  $effect(() => onCommand('stop', stop));
</script>

<form class="stack" novalidate onsubmit={run}>
  <div class="side-by-side">
    <QuestionField name="k" {problem} />
    <QuestionField name="timeLimit" {problem} />
  </div>
  <div class="models" role="group" aria-label="Models">
    {#each RELAXATION_NAMES as name (name)}
      <label title={RELAXATION_WORDS[name].summary} class:muted={!fits(name)}>
        <input
          type="checkbox"
          disabled={!fits(name)}
          bind:checked={
            () => chosen.includes(name),
            (isTicked) => (isTicked ? tickedModels.add(name) : tickedModels.delete(name))
          }
        />
        {name}
      </label>
    {/each}
  </div>
  {#each RELAXATION_NAMES.filter((name) => !fits(name)) as name (name)}
    <p class="muted">{name} takes at most {countOf(largestNetworkFor(name), 'node')}.</p>
  {/each}
  {#if workspace.included.length + workspace.excluded.length > 0}
    <p class="muted">Nodes put in or left out do not apply here.</p>
  {/if}
  {#if problem}<p class="callout" class:bad={problem.field} role="alert">{problem.message}</p>{/if}
  {#if unfinished.length > 0}
    <button class="button primary" type="button" onclick={stop}><Square size={12} /> Stop</button>
  {:else}
    <button class="button primary" disabled={!canRun}>
      <Play size={14} /> Run {countOf(chosen.length, 'model')}
    </button>
  {/if}
</form>

<style>
  .models {
    display: grid;
    grid-template-columns: repeat(4, auto);
  }

  label {
    display: flex;
    align-items: center;
    gap: 5px;
    height: 24px;
    white-space: nowrap;
  }

  input {
    margin: 0;
  }

  p.muted {
    font-size: 12px;
  }

  .button {
    height: 32px;
    font-weight: 600;
  }
</style>
