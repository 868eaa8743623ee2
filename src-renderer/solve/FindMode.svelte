<script lang="ts">
  import Target from '@lucide/svelte/icons/target';
  import type { Revision } from '../../src-shared/api/networks';
  import { workspace } from '../app/workspace.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import PanelHalves from './PanelHalves.svelte';
  import QuestionForm from './QuestionForm.svelte';
  import RunAnswer from './RunAnswer.svelte';

  const { revision }: { revision: Revision } = $props();
</script>

<PanelHalves>
  {#snippet form()}<QuestionForm {revision} />{/snippet}
  {#if workspace.run}
    {#key workspace.run.runId}<RunAnswer run={workspace.run} />{/key}
  {:else}
    <EmptyState
      icon={Target}
      title="No answer yet"
      text="Choose a group size and press Find. You get the most tightly connected group of that size, and a proof of how good it is."
    />
  {/if}
</PanelHalves>
