<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes';
  import { categoryColor } from '../../../src-shared/palette';
  import type { Revision } from '../../../src-shared/network/statistics';
  import { countOf } from '../../../src-shared/wording/numbers';
  import { workspace } from '../../app/workspace.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import StudyResults from '../answer/StudyResults.svelte';
  import StudyTable from '../answer/StudyTable.svelte';
  import PanelHalves from '../form/PanelHalves.svelte';
  import QuestionForm from '../form/QuestionForm.svelte';

  const { revision }: { revision: Revision } = $props();
  const study = $derived(workspace.study.details);
  const found = $derived(study?.runs.filter(({ value }) => value !== null).length ?? 0);
</script>

<PanelHalves>
  {#snippet form()}
    <QuestionForm {revision} fields={['k', 'count']} action="Find" />
  {/snippet}
  {#if study?.plan.kind === 'groups'}
    <StudyResults
      {study}
      headline="{countOf(found, 'group')} of {countOf(study.plan.k ?? 0, 'node')}"
    >
      <p class="muted">
        Each bound covers the nodes that earlier groups leave. Click a group to see its members.
      </p>
      <StudyTable label="Groups" heading="Rank" runs={study.runs}>
        {#snippet name({ position })}
          <span class="swatch" style:background={categoryColor(position)}></span>
          Group {position + 1}
        {/snippet}
      </StudyTable>
    </StudyResults>
  {:else}
    <EmptyState
      icon={Boxes}
      title="No groups yet"
      text="You get the densest group, then the densest among the remaining nodes, and so on, each in its own colour."
    />
  {/if}
</PanelHalves>

<style>
  p {
    margin-top: -8px;
    font-size: 12px;
  }
</style>
