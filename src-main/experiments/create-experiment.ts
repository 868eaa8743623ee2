import { createHash } from 'node:crypto';
import type { ExperimentPlan, ExperimentRequest } from '../../src-shared/api/studies';
import type { StudyRecord } from '../../src-shared/api/studies';
import { InputError } from '../../src-shared/errors';
import { MAX_EXPERIMENT_RUNS, gridSize } from '../../src-shared/experiments/grid';
import { formatNumber } from '../../src-shared/wording/numbers';
import type { History } from '../store/history';

export function requireModestSize(total: number): void {
  if (total <= MAX_EXPERIMENT_RUNS) return;
  throw new InputError(
    `Networks × k × methods × settings makes ${formatNumber(total)} runs, ` +
      `and an experiment can have ${formatNumber(MAX_EXPERIMENT_RUNS)}.`,
  );
}

/** The same request gives the same study. Networks are named as in the history by default. */
export function createExperiment(
  history: History,
  { name, revisionIds, ks, methods, settings }: ExperimentRequest,
  networkNames?: string[],
): StudyRecord {
  const networks = revisionIds.map((revisionId, index) => {
    const network = history.getNetwork(history.getRevision(revisionId).networkId);
    const contentHash = history.getContentHash(revisionId);
    return { name: networkNames?.[index] ?? network.name, contentHash };
  });
  const plan: ExperimentPlan = { kind: 'experiment', networks, ks, methods, settings };
  const total = gridSize(plan);
  requireModestSize(total);
  return history.studies.create({ name, plan, total, key: keyOf(name, plan), revisionIds });
}

function keyOf(name: string, { networks, ks, methods, settings }: ExperimentPlan): string {
  const identity = [
    name,
    networks.map((network) => [network.name, network.contentHash]),
    ks,
    methods,
    settings.map((each) => [each.name, each.timeLimit, each.gap, each.seed, each.tolerance]),
  ];
  return createHash('sha256').update(JSON.stringify(identity)).digest('hex');
}
