<script lang="ts">
  import { onMount } from 'svelte';
  import CompareView from '../compare/CompareView.svelte';
  import ExperimentsView from '../experiments/ExperimentsView.svelte';
  import GraphPane from '../graph/GraphPane.svelte';
  import HistoryView from '../history/HistoryView.svelte';
  import ImportHost from '../import/ImportHost.svelte';
  import PaperView from '../paper/PaperView.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import SolvePanel from '../solve/SolvePanel.svelte';
  import WelcomeView from '../welcome/WelcomeView.svelte';
  import { onCommand } from './commands';
  import { rememberPlace } from './place';
  import { handleShortcut } from './shortcuts';
  import { listen, start } from './start';
  import { theme } from './theme.svelte';
  import ToastList from './ToastList.svelte';
  import { attempt } from './toasts.svelte';
  import UnsavedBanner from './UnsavedBanner.svelte';
  import { workspace } from './workspace.svelte';

  let hasStarted = $state(false);

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.name;
  });

  $effect(() => {
    if (hasStarted) rememberPlace();
  });

  $effect(() => onCommand('show-graph', () => (workspace.page = 'graph')));
  $effect(() => onCommand('show-history', () => (workspace.page = 'history')));
  $effect(() =>
    onCommand('new-network', () => attempt(() => workspace.createNetwork({ type: 'blank' }))),
  );

  onMount(() => {
    attempt(() => start().finally(() => (hasStarted = true)));
    return listen();
  });
</script>

<svelte:window onkeydown={handleShortcut} />
<svelte:head>
  <title>{workspace.network ? `${workspace.network.name} – Densek` : 'Densek'}</title>
</svelte:head>

<div class="app">
  <Sidebar />
  <main>
    {#if workspace.page === 'history'}
      <HistoryView />
    {:else if workspace.page === 'experiments'}
      <ExperimentsView />
    {:else if workspace.page === 'paper'}
      <PaperView />
    {:else if workspace.page === 'compare'}
      <CompareView />
    {:else if workspace.page === 'graph' && workspace.network}
      <div class="workbench">
        <GraphPane />
        <SolvePanel />
      </div>
    {:else if hasStarted}
      <WelcomeView />
    {/if}
  </main>
  {#if workspace.unsavedReason}<UnsavedBanner reason={workspace.unsavedReason} />{/if}
</div>
<ImportHost />
<ToastList />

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
