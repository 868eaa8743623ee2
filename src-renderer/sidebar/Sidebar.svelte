<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import Plus from '@lucide/svelte/icons/plus';
  import Sun from '@lucide/svelte/icons/sun';
  import { runCommand } from '../app/commands';
  import logo from '../app/logo.svg?no-inline';
  import { theme } from '../app/theme.svelte';
  import { workspace } from '../app/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import NetworkItem from './NetworkItem.svelte';
  import { PAGES } from './pages';
  import Row from './Row.svelte';
  import RunQueue from './RunQueue.svelte';

  const themeLabel = $derived(`Switch to the ${theme.name === 'dark' ? 'light' : 'dark'} theme`);
</script>

<nav aria-label="Workspace">
  <div class="brand">
    <img src={logo} alt="" width="22" height="22" />
    <span>Densek</span>
    <IconButton
      icon={theme.name === 'dark' ? Sun : Moon}
      label={themeLabel}
      onclick={() => theme.toggle()}
    />
  </div>
  <div class="pages">
    {#each PAGES as { page, label, icon: Icon } (page)}
      <Row isCurrent={workspace.page === page} onclick={() => (workspace.page = page)}>
        <Icon size={15} />{label}
      </Row>
    {/each}
  </div>
  <div class="heading">
    <h2 class="section-title">Networks</h2>
    <IconButton icon={Plus} label="Add a network from a file" onclick={() => runCommand('open')} />
  </div>
  <div class="networks">
    {#if workspace.networks.length === 0}
      <p class="muted">The networks that you open stay here, with their runs.</p>
    {:else}
      <ul aria-label="Networks">
        {#each workspace.networks as network (network.networkId)}
          <NetworkItem {network} />
        {/each}
      </ul>
    {/if}
  </div>
  <RunQueue />
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
    background: var(--panel);

    :global(ul) {
      margin: 0;
      padding: 0;
      list-style: none;
    }
  }

  .brand,
  .heading {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 10px 8px 8px 14px;

    :global(button) {
      margin-left: auto;
    }
  }

  .brand span {
    font-size: 15px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }

  .heading {
    padding: 12px 8px 2px 16px;
  }

  .pages,
  .networks {
    padding: 0 8px;
  }

  .networks {
    flex: 1;
    padding-bottom: 8px;
    overflow-y: auto;
  }

  p {
    padding: 2px 8px;
    font-size: 12px;
  }
</style>
