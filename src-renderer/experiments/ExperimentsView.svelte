<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import { onMount } from 'svelte';
  import { workspace } from '../app/workspace.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import ExperimentDetails from './ExperimentDetails.svelte';
  import ExperimentDialog from './ExperimentDialog.svelte';
  import ExperimentList from './ExperimentList.svelte';
  import { experiments } from './experiments.svelte';

  let isPlanning = $state(false);
  const shownId = $derived(experiments.shown?.studyId);

  onMount(() => experiments.watch());
</script>

{#if experiments.shown}
  <div class="experiments">
    <ExperimentList onnew={() => (isPlanning = true)} />
    {#key shownId}<ExperimentDetails experiment={experiments.shown} />{/key}
  </div>
{:else if experiments.list}
  <EmptyState
    icon={FlaskConical}
    title="No experiments yet"
    text="An experiment runs every combination of the networks, group sizes, methods and settings that you choose, and compares the results."
  >
    {#if workspace.networks.length > 0}
      <button class="button primary" onclick={() => (isPlanning = true)}>New experiment</button>
    {:else}
      <button class="button primary" onclick={() => (workspace.page = 'welcome')}>
        Open a network first
      </button>
    {/if}
  </EmptyState>
{/if}
{#if isPlanning}<ExperimentDialog onclose={() => (isPlanning = false)} />{/if}

<style>
  .experiments {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(184px, 13vw, 260px) minmax(0, 1fr);
  }
</style>
