import type { NetworkRecord, Revision } from '../../src-shared/api/networks';
import type { RunDetails, SolveRequest } from '../../src-shared/api/runs';
import type { NodeName } from '../../src-shared/api/views';
import { call } from '../app/client';
import { workspace } from '../app/workspace.svelte';
import { findProblem, suggestK } from './question-rules';
import type { Problem } from './question-rules';

const idsOf = (nodes: NodeName[]): string[] | undefined =>
  nodes.length > 0 ? nodes.map(({ id }) => id) : undefined;

/** What the next run will be asked. It outlives the panel. An empty field is null. */
class Question {
  timeLimit = $state<number | null>(60);
  gapPercent = $state<number | null>(null);
  seed = $state<number | null>(null);
  /** Until the user chooses, k follows the network as it is edited. */
  private chosenK = $state<number | null>();
  private networkId: number | undefined;
  private runId: number | undefined;

  get k(): number | null {
    if (this.chosenK !== undefined) return this.chosenK;
    return suggestK(workspace.revision?.nodes ?? 0, workspace.network?.defaultK);
  }

  set k(k: number | null) {
    this.chosenK = k;
  }

  get request(): SolveRequest {
    return {
      task: 'solve',
      k: this.k ?? NaN,
      timeLimit: this.timeLimit ?? NaN,
      gap: this.gapPercent ? this.gapPercent / 100 : undefined,
      seed: this.seed ?? undefined,
      include: idsOf(workspace.included),
      exclude: idsOf(workspace.excluded),
    };
  }

  problemIn({ nodes }: Revision): Problem | undefined {
    return findProblem(this.request, nodes);
  }

  /** Marks a run as asked from here, so that opening it leaves the fields alone. */
  owns(runId: number): void {
    this.runId = runId;
  }

  /** Starts afresh on another network, and takes over the question of a run that was reopened. */
  async follow({ networkId }: NetworkRecord, run: RunDetails | undefined): Promise<void> {
    if (networkId !== this.networkId) this.chosenK = undefined;
    this.networkId = networkId;
    const isSameRun = run?.runId === this.runId;
    this.runId = run?.runId;
    if (!run || isSameRun) return;
    const { request, revision, runId } = run;
    this.chosenK = request.k;
    if (request.task !== 'solve') return;
    this.timeLimit = request.timeLimit;
    this.gapPercent = request.gap ? Number((100 * request.gap).toPrecision(12)) : null;
    this.seed = request.seed ?? null;
    const nameAll = (ids: string[] = []): Promise<NodeName[]> =>
      Promise.all(
        ids.map(async (id) => {
          const { label } = await call('getNode', { revisionId: revision.revisionId, id });
          return { id, label };
        }),
      );
    const rules = await Promise.all([nameAll(request.include), nameAll(request.exclude)]);
    if (this.runId === runId) [workspace.included, workspace.excluded] = rules;
  }
}

export const question = new Question();
