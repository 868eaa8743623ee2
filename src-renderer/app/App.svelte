<script lang="ts">
  import { onMount } from 'svelte';
  import CompareView from '../compare/CompareView.svelte';
  import GraphPane from '../graph/GraphPane.svelte';
  import HistoryView from '../history/HistoryView.svelte';
  import ImportHost from '../import/ImportHost.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import SolvePanel from '../solve/SolvePanel.svelte';
  import WelcomeView from '../welcome/WelcomeView.svelte';
  import { bridge } from './client';
  import { theme } from './theme.svelte';
  import { attempt } from './toasts.svelte';
  import { workspace } from './workspace.svelte';

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.name;
  });

  onMount(() => {
    attempt(() => workspace.refresh());
    return bridge.subscribe((event) => workspace.receive(event));
  });
</script>

<div class="app">
  <Sidebar />
  <main>
    {#if workspace.page === 'history'}
      <HistoryView />
    {:else if workspace.page === 'compare'}
      <CompareView />
    {:else if workspace.page === 'graph' && workspace.network}
      <div class="workbench">
        <GraphPane />
        <SolvePanel />
      </div>
    {:else}
      <WelcomeView />
    {/if}
  </main>
</div>
<ImportHost />

<style>
  .app,
  .workbench,
  main {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  .app {
    grid-template-columns: clamp(216px, 15vw, 280px) minmax(0, 1fr);
  }

  .workbench {
    grid-template-columns: minmax(0, 1fr) clamp(348px, 25vw, 460px);
  }
</style>
