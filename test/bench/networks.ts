import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src-shared/errors';
import { printTableHeader, printTableRow } from './markdown';
import { measureSolve, type Measurement } from './measure-solve';
import { TABLE_PRECISION, readSuite, type NetworkCase } from './network-suite';
import { summarizeTargets } from './network-targets';

export interface NetworkOptions {
  data: string;
  file?: string;
  k?: string;
  timeLimit: number;
  parallel: number;
}

const round = (value: number): number => Number(value.toFixed(4));

const COLUMNS: Record<string, (one: Measurement) => string | number> = {
  Network: (one) => one.file,
  k: (one) => one.k,
  Value: (one) => round(one.answer.value),
  'Best known': (one) => round(one.bestKnown),
  'Frank–Wolfe': (one) => round(one.frankWolfe),
  'To best (s)': (one) => (one.secondsToBest < Infinity ? one.secondsToBest.toFixed(2) : 'never'),
  Bound: (one) => round(one.answer.upperBound),
  'Known bound': (one) => round(one.knownBound),
  'Against known': (one) => `${(100 * (one.answer.upperBound / one.knownBound - 1)).toFixed(2)}%`,
  Status: (one) => one.answer.status,
  'Solve (s)': (one) => one.answer.seconds.toFixed(2),
  'Wall (s)': (one) => one.wallSeconds.toFixed(2),
  'Memory (MB)': (one) => Math.round(one.peakMemoryBytes / 1e6),
};

export async function benchmarkNetworks(options: NetworkOptions): Promise<void> {
  const table = join(options.data, 'reference', 'networks.tsv');
  if (!existsSync(table)) {
    console.log(`Skipped: there is no ${table}. Name the data folder with --data.`);
    return;
  }
  const queue = readSuite(table).filter((one) => isSelected(one, options));
  if (queue.length === 0) throw new InputError('No case of the suite matches --file and -k.');

  console.log(`Time limit ${options.timeLimit} s, ${options.parallel} at a time.\n`);
  printTableHeader(Object.keys(COLUMNS));
  const measurements: Measurement[] = [];
  const failures: string[] = [];

  const workThroughQueue = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      try {
        const path = join(options.data, 'networks', next.file);
        const measurement = await measureSolve(path, next, options.timeLimit);
        measurements.push(measurement);
        printTableRow(Object.values(COLUMNS).map((cell) => cell(measurement)));
        checkBound(measurement);
      } catch (error) {
        failures.push(`${next.file} k=${next.k}: ${String(error)}`);
        console.error(`FAILED ${failures.at(-1)}`);
      }
    }
  };
  await Promise.all(Array.from({ length: options.parallel }, workThroughQueue));

  console.log();
  for (const line of summarizeTargets(measurements)) console.log(`- ${line}`);
  if (failures.length > 0) throw new Error(`Cases failed:\n${failures.join('\n')}`);
}

function isSelected({ file, k }: NetworkCase, options: NetworkOptions): boolean {
  const hasFile = options.file?.split(',').some((part) => file.includes(part)) ?? true;
  const hasK = options.k?.split(',').map(Number).includes(k) ?? true;
  return hasFile && hasK;
}

function checkBound({ lowestBound, bestKnown }: Measurement): void {
  if (lowestBound >= bestKnown - TABLE_PRECISION) return;
  throw new Error(`The bound ${lowestBound} is below ${bestKnown}, the value of a real set.`);
}
