<script lang="ts">
  import { untrack, type Component } from 'svelte';
  import type { Revision } from '../../src-shared/api/networks';
  import { workspace } from '../app/workspace.svelte';
  import GroupsMode from '../groups/GroupsMode.svelte';
  import RelaxationsMode from '../relaxations/RelaxationsMode.svelte';
  import SweepMode from '../sweep/SweepMode.svelte';
  import FindMode from './FindMode.svelte';
  import type { Mode } from './modes';
  import ModeSwitch from './ModeSwitch.svelte';
  import { question } from './question.svelte';

  const VIEWS: Record<Mode, Component<{ revision: Revision }>> = {
    find: FindMode,
    sweep: SweepMode,
    groups: GroupsMode,
    relaxations: RelaxationsMode,
  };

  const View = $derived(VIEWS[question.mode]);
  const revisionId = $derived(workspace.revision?.revisionId);

  $effect.pre(() => {
    const { network, run } = workspace;
    const study = workspace.study.details;
    if (network) untrack(() => question.follow(network, run, study));
  });

  $effect(() => {
    if (revisionId !== undefined) return untrack(() => question.fitRulesTo(revisionId));
  });
</script>

<section aria-label="Question and answer">
  <ModeSwitch />
  {#if workspace.revision}<View revision={workspace.revision} />{/if}
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
</style>
