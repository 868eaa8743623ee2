<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes';
  import type { Revision } from '../../src-shared/api/networks';
  import { categoryColor } from '../../src-shared/drawing/palette';
  import { countOf } from '../../src-shared/wording/numbers';
  import { workspace } from '../app/workspace.svelte';
  import PanelHalves from '../solve/PanelHalves.svelte';
  import { question } from '../solve/question.svelte';
  import StudyForm from '../studies/StudyForm.svelte';
  import StudyResults from '../studies/StudyResults.svelte';
  import StudyTable from '../studies/StudyTable.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  const { revision }: { revision: Revision } = $props();
  const study = $derived(workspace.study.details);
  const found = $derived(study?.runs.filter(({ value }) => value !== null).length ?? 0);
</script>

<PanelHalves>
  {#snippet form()}
    <StudyForm {revision} plan={question.groupsPlan} fields={['k', 'count']} action="Find" />
  {/snippet}
  {#if study?.plan.kind === 'groups'}
    <StudyResults {study} headline="{countOf(found, 'group')} of {countOf(study.plan.k, 'node')}">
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
