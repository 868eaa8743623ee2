<script lang="ts">
  import { workspace } from '../app/workspace.svelte';

  const solved = $derived(workspace.revision);
  const current = $derived(workspace.network?.current);
</script>

{#if solved && current && solved.revisionId !== current.revisionId}
  <div class="callout warn">
    <p>This run solved revision {solved.number}, shown here. Edits apply to the current one.</p>
    <button class="button" onclick={() => workspace.closeRun()}>
      Show revision {current.number}
    </button>
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 4px 10px 4px 12px;
    border-radius: 0;
  }

  button {
    color: var(--text);
  }
</style>
