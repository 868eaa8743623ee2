import type { RunRecord } from '../../src-shared/api/runs';
import { RELAXATION_NAMES, type RelaxationName } from '../../src-shared/relaxations/types';

export interface ModelRun {
  name: RelaxationName;
  run: RunRecord;
}

/** The first run of each model in `runs`, from the tightest model to the loosest. */
export function firstOfEachModel(runs: RunRecord[]): ModelRun[] {
  return RELAXATION_NAMES.flatMap((name) => {
    const run = runs.find(({ request }) => request.task === 'bound' && request.relaxation === name);
    return run ? { name, run } : [];
  });
}

/** Undefined until one of the runs has a set. */
export function bestValueOf(runs: RunRecord[]): number | undefined {
  const values = runs.flatMap(({ value }) => value ?? []);
  return values.length > 0 ? Math.max(...values) : undefined;
}
