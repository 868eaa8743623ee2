<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { RunRecord } from '../../src-shared/api/runs';
  import { runTitle } from '../../src-shared/wording/run';
  import { call } from '../app/client';
  import { attempt } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import StatusBadge from '../ui/StatusBadge.svelte';

  const { runs }: { runs: RunRecord[] } = $props();
</script>

<ul aria-label="Queue">
  {#each runs as run (run.runId)}
    {@const { runId } = run}
    <li>
      <button class="button quiet open" onclick={() => attempt(() => workspace.openRun(runId))}>
        <span class="clipped">{runTitle(run)} · {run.networkName}</span>
        <StatusBadge {run} />
      </button>
      <button
        class="button quiet icon"
        aria-label="Cancel {runTitle(run)}"
        onclick={() => attempt(() => call('stopRun', { runId }))}
      >
        <X size={14} />
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 6px 0 0;
    padding: 6px 0 0;
    border-top: 1px solid var(--line);
  }

  li {
    display: flex;
  }

  .open {
    flex: 1;
    justify-content: space-between;
    min-width: 0;
    padding: 0 4px;
    font-weight: 400;
  }
</style>
