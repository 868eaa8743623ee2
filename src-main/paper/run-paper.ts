import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { version } from '../../package.json';
import type { Measurement, PaperCase } from '../../src-shared/api/paper';
import type { PaperProgress, PaperResults } from '../../src-shared/api/paper';
import { InputError } from '../../src-shared/errors';
import { casesOf } from '../../src-shared/experiments/paper-check';
import { REFERENCES, type Reference } from '../../src-shared/experiments/reference';
import { shorten } from '../../src-shared/network/notices';

export interface PaperSettings {
  /** Names such as P80 or P25-7, or the families P25 and P50. All by default. */
  instances?: string[];
  /** In seconds, for each case. */
  timeLimit?: number;
  threads?: number;
}

export interface PaperWork {
  cases: PaperCase[];
  timeLimit?: number;
  /** One shared cell that counts the cases which threads have taken. */
  taken: Int32Array;
}

export interface PaperRun {
  results: Promise<PaperResults>;
  /** The results then hold the cases that were finished. */
  stop: () => void;
}

export function runPaper(
  workerEntry: string | URL,
  settings: PaperSettings,
  onProgress: (progress: PaperProgress) => void,
): PaperRun {
  const startedAt = performance.now();
  const chosen = chooseInstances(settings.instances);
  // The largest first, so that no thread is left alone with a long case at the end.
  const cases = chosen.toSorted((a, b) => b.n - a.n).flatMap(({ instance }) => casesOf(instance));
  const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: PaperWork = { cases, timeLimit: settings.timeLimit, taken };
  const threads = Math.min(settings.threads ?? Infinity, availableParallelism(), cases.length);
  const measurements: Measurement[] = [];
  const report = (): void => onProgress({ done: measurements.length, total: cases.length });

  const workers = Array.from({ length: threads }, () =>
    new Worker(workerEntry, { workerData }).on('message', (measurement: Measurement) => {
      measurements.push(measurement);
      report();
    }),
  );
  const stop = (): void => workers.forEach((worker) => void worker.terminate());
  report();

  const results = Promise.all(workers.map((worker) => once(worker, 'exit')))
    .finally(stop)
    .then(() => ({
      instances: chosen.map(({ instance }) => instance),
      measurements,
      wasStopped: measurements.length < cases.length,
      seconds: (performance.now() - startedAt) / 1000,
      threads,
      finishedAt: new Date().toISOString(),
      version,
    }));
  return { results, stop };
}

function chooseInstances(names: string[] | undefined): readonly Reference[] {
  if (!names) return REFERENCES;
  const isNamed = ({ instance }: Reference, name: string): boolean =>
    `${instance}-`.startsWith(`${name.toUpperCase()}-`);
  const unknown = names.find((name) => !REFERENCES.some((row) => isNamed(row, name)));
  if (unknown !== undefined) {
    throw new InputError(
      `The paper has no instance "${shorten(unknown)}". It has P30, P40, P60, P80, P25-1 to P25-50, and P50-2001 to P50-2050.`,
    );
  }
  return REFERENCES.filter((row) => names.some((name) => isNamed(row, name)));
}
