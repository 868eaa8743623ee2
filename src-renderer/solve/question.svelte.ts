import type { NetworkRecord, Revision } from '../../src-shared/api/networks';
import type { RunDetails, SolveRequest } from '../../src-shared/api/runs';
import type { NodeName } from '../../src-shared/api/views';
import { call } from '../app/client';
import { load } from '../app/load';
import { workspace } from '../app/workspace.svelte';
import { MODE_OF_TASK, type Mode } from './modes';
import { findProblem, suggestK } from './question-rules';
import type { Problem } from './question-rules';

const idsOf = (nodes: NodeName[]): string[] | undefined =>
  nodes.length > 0 ? nodes.map(({ id }) => id) : undefined;

/** What the next run will be asked. It outlives the panel. An empty field is null. */
class Question {
  mode = $state<Mode>('find');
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
  follow({ networkId }: NetworkRecord, run: RunDetails | undefined): void {
    if (networkId !== this.networkId) this.chosenK = undefined;
    this.networkId = networkId;
    const isSameRun = run?.runId === this.runId;
    this.runId = run?.runId;
    if (!run || isSameRun) return;
    const { request, rules } = run;
    this.mode = MODE_OF_TASK[request.task];
    this.chosenK = request.k;
    if (request.task !== 'solve') return;
    this.timeLimit = request.timeLimit;
    this.gapPercent = request.gap ? Number((100 * request.gap).toPrecision(12)) : null;
    this.seed = request.seed ?? null;
    workspace.included = rules?.included ?? [];
    workspace.excluded = rules?.excluded ?? [];
  }

  /** Drops the rules about nodes that a revision lacks, and renews the labels of the rest. */
  fitRulesTo(revisionId: number): (() => void) | undefined {
    const ids = idsOf([...workspace.included, ...workspace.excluded]);
    if (!ids) return undefined;
    return load(call('nameNodes', { revisionId, ids }), (found) => {
      const [asked, names] = [new Set(ids), new Map(found.map((node) => [node.id, node]))];
      const renew = (node: NodeName): NodeName | [] =>
        asked.has(node.id) ? (names.get(node.id) ?? []) : node;
      workspace.included = workspace.included.flatMap(renew);
      workspace.excluded = workspace.excluded.flatMap(renew);
    });
  }
}

export const question = new Question();
