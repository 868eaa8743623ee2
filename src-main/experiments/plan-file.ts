import { existsSync, readFileSync, statSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../src-shared/errors';
import { gridSize } from '../../src-shared/experiments/grid';
import { DEFAULT_TIME_LIMIT } from '../../src-shared/monitor';
import { shorten } from '../../src-shared/network/notices';
import { count, name, readOptions, shortText, timeLimit } from '../service/field-schemas';
import { requireModestSize } from './create-experiment';
import { distinctList, methods, settings } from './grid-schema';

const MAX_PLAN_BYTES = 10_000_000;

const path = shortText.min(1, 'must not be blank');

const network = z.preprocess(
  (entry) => (typeof entry === 'string' ? { path: entry } : entry),
  z.strictObject({
    path,
    name: name.optional(),
    options: readOptions.default({}),
    nodes: path.optional(),
  }),
);

const planFile = z.strictObject({
  name,
  networks: distinctList(network),
  k: z.preprocess((k) => (typeof k === 'number' ? [k] : k), distinctList(count)),
  methods: methods.default(['solve']),
  settings: distinctList(
    settings.extend({ timeLimit: timeLimit.default(DEFAULT_TIME_LIMIT) }),
  ).prefault([{}]),
});

export type PlanFile = z.output<typeof planFile>;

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
  requireModestSize(gridSize({ ...parsed.data, ks: parsed.data.k }));
  return parsed.data;
}

export function refuseField(field: string, cause: string): never {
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
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(`The plan ${shownName} cannot be read as JSON (${cause}).`);
  }
}
