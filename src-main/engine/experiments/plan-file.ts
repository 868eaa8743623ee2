import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { errorMessage, InputError } from '../../../src-shared/errors';
import {
  gridSize,
  requireModestSize,
  takesSize,
} from '../../../src-shared/questions/experiment/grid';
import { planFile, type PlanFile } from '../../../src-shared/questions/experiment/schema';
import type { StudyRecord } from '../../../src-shared/questions/studies';
import { shorten } from '../../../src-shared/wording/text';
import { isBuiltIn } from '../../files/built-ins';
import type { History } from '../../store/history';
import type { NewNetwork } from '../../store/networks';
import { toNewNetwork } from '../engine';
import { toFailure } from '../failure';
import type { WorkerPool } from '../pool';
import { createExperiment } from './create-experiment';

const MAX_PLAN_BYTES = 10_000_000;

export function readPlanFile(file: string, shownName = file): PlanFile {
  const parsed = planFile.safeParse(readJson(file, shownName), {
    error: ({ input }) => (input === undefined ? 'it is missing' : undefined),
  });
  if (!parsed.success) {
    const { issues } = parsed.error;
    // A misspelt field explains the one that is missing.
    const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
    refuseField(z.core.toDotPath(issue.path), issue.message);
  }
  if (parsed.data.k.length === 0 && parsed.data.methods.some(takesSize))
    refuseField('k', 'it is missing');
  requireModestSize(gridSize({ ...parsed.data, ks: parsed.data.k }));
  return parsed.data;
}

function refuseField(field: string, cause: string): never {
  throw new InputError(`The plan is not valid${field && ` at ${shorten(field)}`}: ${cause}`);
}

function readJson(file: string, shownName: string): unknown {
  if (!existsSync(file)) throw new InputError(`There is no plan at ${file}.`);
  const stats = statSync(file);
  if (stats.isDirectory()) throw new InputError(`${file} is a folder, not a plan.`);
  if (stats.size > MAX_PLAN_BYTES) throw new InputError(`${shownName} is too large to be a plan.`);
  try {
    // The decoder drops a byte order mark.
    return JSON.parse(new TextDecoder().decode(readFileSync(file)));
  } catch (error) {
    throw new InputError(`The plan ${shownName} cannot be read as JSON (${errorMessage(error)}).`);
  }
}

export interface LoadedPlan extends Omit<PlanFile, 'networks'> {
  networks: NewNetwork[];
}

/** Reads the plan and all its networks, so that any fault shows before something is stored. */
export async function loadPlan(file: string, pool: WorkerPool): Promise<LoadedPlan> {
  const plan = readPlanFile(file);
  const beside = (path: string): string => resolve(dirname(file), path);
  const networks: NewNetwork[] = [];
  for (const [index, { path, name, options, nodes }] of plan.networks.entries()) {
    const location = isBuiltIn(path) ? path : beside(path);
    const nodeTable = nodes === undefined ? undefined : { path: beside(nodes) };
    const field = `networks[${index}]`;
    const read = await pool
      .run('read', { location, options, nodeTable })
      .catch((error: unknown) => {
        const { kind, message } = toFailure(error);
        if (kind === 'input') refuseField(field, message);
        throw error;
      });
    const network = toNewNetwork(location, options, read);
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
