import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import type { PaperResults } from '../../src-shared/api/paper';
import { REFERENCES } from '../../src-shared/experiments/reference';
import { RELAXATION_NAMES } from '../../src-shared/relaxations/types';
import { writeAtomically } from '../files/write-atomically';
import { IN_MEMORY, defaultHistoryPath } from '../store/location';

const instance = z.enum(REFERENCES.map((row) => row.instance));
const RESULTS: z.ZodType<PaperResults> = z.object({
  instances: z.array(instance),
  measurements: z.array(
    z.object({
      instance,
      relaxation: z.enum(RELAXATION_NAMES),
      upperBound: z.number(),
      value: z.number(),
      iterations: z.number(),
      seconds: z.number(),
      status: z.enum(['converged', 'time-limit', 'cancelled']),
    }),
  ),
  wasStopped: z.boolean(),
  seconds: z.number(),
  threads: z.number(),
  finishedAt: z.string(),
  version: z.string(),
});

/** The last results, in a file beside the history. */
export class KeptResults {
  private readonly path: string | undefined;
  private unwritten: PaperResults | null = null;

  constructor(historyPath: string = defaultHistoryPath()) {
    this.path = historyPath === IN_MEMORY ? undefined : `${historyPath}.paper.json`;
  }

  read(): PaperResults | null {
    if (this.unwritten || !this.path) return this.unwritten;
    try {
      return RESULTS.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      // Missing or damaged: another run makes the file again.
      return null;
    }
  }

  /** A sample or a stopped run never replaces fuller results. */
  keep(results: PaperResults, warn: (message: string) => void): void {
    if (results.measurements.length < (this.read()?.measurements.length ?? 1)) return;
    this.unwritten = results;
    if (!this.path) return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      writeAtomically(this.path, JSON.stringify(results));
      this.unwritten = null;
    } catch (error) {
      warn(`The results could not be kept for next time (${(error as Error).message}).`);
    }
  }
}
