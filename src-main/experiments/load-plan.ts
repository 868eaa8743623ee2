import { dirname, resolve } from 'node:path';
import type { StudyRecord } from '../../src-shared/api/studies';
import { isBuiltIn } from '../files/built-ins';
import { JobFailure } from '../jobs/job-error';
import type { JobPool } from '../jobs/pool';
import { toNewNetwork } from '../jobs/to-new-network';
import type { KeptContent } from '../jobs/open-network';
import type { History } from '../store/history';
import type { NewNetwork } from '../store/networks';
import { createExperiment } from './create-experiment';
import { readPlanFile, refuseField, type PlanFile } from './plan-file';

export interface LoadedPlan extends Omit<PlanFile, 'networks'> {
  networks: NewNetwork[];
}

/** Reads the plan and all its networks, so that any fault shows before something is stored. */
export async function loadPlan(file: string, pool: JobPool): Promise<LoadedPlan> {
  const plan = readPlanFile(file);
  const beside = (path: string): string => resolve(dirname(file), path);
  const networks: NewNetwork[] = [];
  for (const [index, { path, name, options, nodes }] of plan.networks.entries()) {
    const location = isBuiltIn(path) ? path : beside(path);
    const nodeTable = nodes === undefined ? undefined : { path: beside(nodes) };
    let kept: KeptContent | undefined;
    const outcome = await pool.submit(
      {
        task: 'inspect',
        source: { location, options, nodeTable },
        settings: {},
        keepContent: true,
      },
      { onRead: (_, content) => (kept = content) },
    ).outcome;
    const field = `networks[${index}]`;
    if (!outcome.ok && outcome.error.kind === 'input') refuseField(field, outcome.error.message);
    if (!outcome.ok) throw new JobFailure(outcome.error);
    if (!kept) throw new Error(`The content of ${path} did not arrive.`);
    const network = toNewNetwork({ location, options, summary: outcome.summary, kept });
    network.name = name ?? network.name;
    if (networks.some((other) => other.name === network.name)) {
      refuseField(field, `an earlier network is called "${network.name}" too. Give it a "name".`);
    }
    networks.push(network);
  }
  return { ...plan, networks };
}

export function storePlan(history: History, { networks, k, ...plan }: LoadedPlan): StudyRecord {
  const revisionIds = networks.map((network) => history.addNetwork(network).current.revisionId);
  const names = networks.map(({ name }) => name);
  return createExperiment(history, { ...plan, ks: k, revisionIds }, names);
}
