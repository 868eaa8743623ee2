<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import type { Revision } from '../../src-shared/api/networks';
  import { workspace } from '../app/workspace.svelte';
  import PanelHalves from '../solve/PanelHalves.svelte';
  import { question } from '../solve/question.svelte';
  import StudyForm from '../studies/StudyForm.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import SweepResults from './SweepResults.svelte';

  const { revision }: { revision: Revision } = $props();
  const study = $derived(workspace.study.details);
</script>

<PanelHalves>
  {#snippet form()}
    <StudyForm
      {revision}
      plan={question.sweepPlan}
      fields={['from', 'to', 'step']}
      action="Sweep"
    />
  {/snippet}
  {#if study?.plan.kind === 'sweep'}
    <SweepResults {study} plan={study.plan} />
  {:else}
    <EmptyState
      icon={ChartLine}
      title="Not sure of the size?"
      text="A sweep finds the densest group of every size in a range, and marks the sizes where a natural group ends."
    />
  {/if}
</PanelHalves>
