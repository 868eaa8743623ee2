import type { NetworkRecord, Revision } from '../../src-shared/api/networks';
import type { RunDetails, SolveRequest } from '../../src-shared/api/runs';
import type { GroupsPlan, StudyDetails, SweepPlan } from '../../src-shared/api/studies';
import type { NodeName } from '../../src-shared/api/views';
import { toPercent } from '../../src-shared/wording/numbers';
import { call } from '../app/client';
import { load } from '../app/load';
import { workspace } from '../app/workspace.svelte';
import { MODE_OF_TASK, type Mode } from './modes';
import { findProblem, suggestK } from './question-rules';
import type { Problem } from './question-rules';

type Settings = Omit<SolveRequest, 'task' | 'k'>;

const SUGGESTED = { from: 3, to: 30, count: 5 };

const idsOf = (nodes: NodeName[]): string[] | undefined =>
  nodes.length > 0 ? nodes.map(({ id }) => id) : undefined;

/** What the next run will be asked. It outlives the panel. An empty field is null. */
class Question {
  mode = $state<Mode>('find');
  timeLimit = $state<number | null>(60);
  gapPercent = $state<number | null>(null);
  seed = $state<number | null>(null);
  step = $state<number | null>(1);
  /** Until the user chooses, these follow the network as it is edited. */
  private chosen = $state<Partial<Record<'k' | 'from' | 'to' | 'count', number | null>>>({});
  private networkId: number | undefined;
  private runId: number | undefined;
  private ownRunId: number | undefined;
  private studyId: number | undefined;

  get k(): number | null {
    const { k = suggestK(this.nodes, workspace.network?.defaultK) } = this.chosen;
    return k;
  }

  set k(k: number | null) {
    this.chosen.k = k;
  }

  get from(): number | null {
    const { from = Math.min(SUGGESTED.from, this.nodes) } = this.chosen;
    return from;
  }

  set from(from: number | null) {
    this.chosen.from = from;
  }

  get to(): number | null {
    const { to = Math.min(SUGGESTED.to, this.nodes) } = this.chosen;
    return to;
  }

  set to(to: number | null) {
    this.chosen.to = to;
  }

  get count(): number | null {
    const { count = Math.min(SUGGESTED.count, Math.floor(this.nodes / (this.k || 1))) } =
      this.chosen;
    return count;
  }

  set count(count: number | null) {
    this.chosen.count = count;
  }

  get request(): SolveRequest {
    return { task: 'solve', k: this.k ?? NaN, ...this.settings };
  }

  get sweepPlan(): SweepPlan {
    const range = { from: this.from ?? NaN, to: this.to ?? NaN, step: this.step ?? NaN };
    return { kind: 'sweep', ...range, ...this.settings };
  }

  get groupsPlan(): GroupsPlan {
    return { kind: 'groups', k: this.k ?? NaN, count: this.count ?? NaN, ...this.settings };
  }

  private get nodes(): number {
    return workspace.revision?.nodes ?? 0;
  }

  private get settings(): Settings {
    return {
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
    this.ownRunId = runId;
  }

  /** Starts afresh on another network, and takes over the question of what was reopened. */
  follow({ networkId }: NetworkRecord, run?: RunDetails, study?: StudyDetails): void {
    if (networkId !== this.networkId) [this.chosen, this.studyId] = [{}, undefined];
    const isNewRun = run && run.runId !== this.runId && run.runId !== this.ownRunId;
    if (run?.runId !== this.runId) this.ownRunId = undefined;
    const isNewStudy = study && study.studyId !== this.studyId;
    [this.networkId, this.runId, this.studyId] = [networkId, run?.runId, study?.studyId];
    if (isNewStudy) this.takeOverStudy(study);
    if (isNewRun && !study) this.takeOverRun(run);
    // The size that was picked from a sweep is the one to go on with.
    if (isNewRun && study) this.chosen.k = run.request.k;
  }

  private takeOverRun({ request, rules }: RunDetails): void {
    this.mode = MODE_OF_TASK[request.task];
    this.chosen.k = request.k;
    if (request.task !== 'solve') return;
    this.takeOverSettings(request);
    workspace.included = rules?.included ?? [];
    workspace.excluded = rules?.excluded ?? [];
  }

  private takeOverStudy({ plan, revisionId }: StudyDetails): void {
    if (plan.kind === 'experiment' || revisionId === null) return;
    this.mode = plan.kind;
    if (plan.kind === 'sweep') [this.from, this.to, this.step] = [plan.from, plan.to, plan.step];
    else [this.k, this.count] = [plan.k, plan.count];
    this.takeOverSettings(plan);
    workspace.included = (plan.include ?? []).map((id) => ({ id, label: id }));
    workspace.excluded = (plan.exclude ?? []).map((id) => ({ id, label: id }));
    this.fitRulesTo(revisionId);
  }

  private takeOverSettings({ timeLimit, gap, seed }: Settings): void {
    this.timeLimit = timeLimit;
    this.gapPercent = gap ? toPercent(gap) : null;
    this.seed = seed ?? null;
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
