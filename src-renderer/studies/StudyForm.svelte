<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import type { Revision } from '../../src-shared/api/networks';
  import type { GroupsPlan, SweepPlan } from '../../src-shared/api/studies';
  import { call } from '../app/client';
  import { onCommand } from '../app/commands';
  import { attempt, oneAtATime } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import NodeRules from '../solve/NodeRules.svelte';
  import { findPlanProblem, type Field } from '../solve/question-rules';
  import QuestionField from '../solve/QuestionField.svelte';
  import QuestionOptions from '../solve/QuestionOptions.svelte';

  interface Props {
    revision: Revision;
    plan: SweepPlan | GroupsPlan;
    fields: Field[];
    action: string;
  }

  const { revision, plan, fields, action }: Props = $props();
  const problem = $derived(findPlanProblem(plan, revision.nodes));
  const study = $derived(workspace.study.details);
  const isRunning = $derived(study?.status === 'running' && study.plan.kind === plan.kind);

  const start = oneAtATime(async () => {
    if (problem || isRunning) return;
    const { studyId } = await call('startStudy', { revisionId: revision.revisionId, plan });
    await workspace.openStudy(studyId);
  });

  function stop(): void {
    if (study && isRunning) attempt(() => call('stopStudy', { studyId: study.studyId }));
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    start();
  }

  $effect(() => onCommand('find', start));
  $effect(() => onCommand('stop', stop));
</script>

<form class="stack" novalidate {onsubmit}>
  <div class="fields">
    {#each fields as name (name)}<QuestionField {name} {problem} />{/each}
    {#if isRunning}
      <button class="button primary" type="button" onclick={stop}><Square size={12} /> Stop</button>
    {:else}
      <button class="button primary" disabled={problem !== undefined}>
        <Play size={14} />
        {action}
      </button>
    {/if}
  </div>
  <NodeRules />
  {#if problem}<p class="callout" class:bad={problem.field} role="alert">{problem.message}</p>{/if}
  <QuestionOptions revisionId={revision.revisionId} {problem} hasTimeLimit />
</form>

<style>
  .fields {
    display: flex;
    align-items: end;
    gap: 8px;

    > :global(label) {
      flex: 1;
    }
  }

  .button {
    min-width: 84px;
    font-weight: 600;
  }
</style>
