import { untrack } from 'svelte';
import { workspace } from '../app/workspace.svelte';
import { ViewLoader } from './view-loader.svelte';

/** Keeps a view of what the workspace has open. Make it while a component is set up. */
export class WorkspaceView {
  readonly loader = new ViewLoader();
  /** Nodes beyond the usual view that the user went looking for. */
  visited = $state.raw<string[]>([]);

  constructor() {
    // As text, so that a run's many events cause no work until its set changes.
    const membersText = $derived(
      JSON.stringify(workspace.run?.members.map(({ id }) => id).sort() ?? []),
    );
    const revisionId = $derived(workspace.revision?.revisionId);
    const runId = $derived(workspace.run?.runId);
    const isWaiting = $derived(
      workspace.run?.members.length === 0 && ['queued', 'running'].includes(workspace.run.status),
    );

    $effect(() => {
      if (runId !== undefined) untrack(() => this.reset());
    });

    $effect(() => {
      const [members, visited] = [JSON.parse(membersText) as string[], this.visited];
      const [wantedId, waits] = [revisionId, isWaiting];
      untrack(() => {
        const { revision } = workspace;
        // The old picture stays until a new run has its first answer.
        if (!revision || (waits && this.loader.loaded?.revision.revisionId === wantedId)) return;
        if (this.staysAfterEdit(revision.revisionId)) return;
        void this.loader.load({ revision, members, visited });
      });
    });

    $effect(() => {
      const { selection } = workspace;
      const { loaded, isLoading } = this.loader;
      if (!loaded || isLoading || loaded.view.nodes.length === loaded.view.totalNodes) return;
      const known = [...loaded.view.nodes.map(({ id }) => id), ...loaded.members];
      const missing = selection.filter((id) => !known.includes(id) && !this.visited.includes(id));
      if (missing.length > 0) this.visited = [...selection];
    });
  }

  /** An edit closes the run, but the user is still at work on the part that it showed. */
  private staysAfterEdit(revisionId: number): boolean {
    const { loaded } = this.loader;
    if (workspace.run || loaded?.view.scope !== 'focus') return false;
    const leaving = loaded.members.filter((id) => !this.visited.includes(id));
    if (loaded.revision.revisionId === revisionId || leaving.length === 0) return false;
    this.visited = [...this.visited, ...leaving];
    return true;
  }

  reset(): void {
    if (this.visited.length > 0) [this.visited, workspace.selection] = [[], []];
  }
}
