import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PROOF_GAP } from '../../src-shared/search/goal';
import { runJson, type SolveDocument } from '../cli/run-cli';
import { printTableHeader, printTableRow, showSeconds } from './markdown';
import { DEFAULT_TIME_LIMIT, type SuiteOptions } from './suite';

const FILE = 'collins2007.txt';
const [FROM, TO] = [5, 50];
const SPEED_UP = 2;

interface Timed {
  results: SolveDocument[];
  solverSeconds: number;
  wallSeconds: number;
}

export async function benchmarkSweep(options: SuiteOptions): Promise<void> {
  const { data, threads = 1, timeLimit = DEFAULT_TIME_LIMIT } = options;
  const path = join(data, 'networks', FILE);
  if (!existsSync(path)) return console.log(`Skipped: there is no ${path}.`);
  const shared = [path, '--threads', `${threads}`, '--time-limit', `${timeLimit}`, '--no-save'];

  const together = await time(async () => {
    const command = ['sweep', ...shared, '-k', `${FROM}..${TO}`];
    return (await runJson<Pick<Timed, 'results'>>(command)).results;
  });
  const apart = await time(async () => {
    const results: SolveDocument[] = [];
    for (let k = FROM; k <= TO; k++) {
      results.push(await runJson<SolveDocument>(['solve', ...shared, '-k', `${k}`]));
    }
    return results;
  });

  printTableHeader([`${FILE}, k = ${FROM}..${TO}`, 'Proven', 'Solver (s)', 'Whole processes (s)']);
  printRow('Separate solves', apart);
  printRow('One sweep', together);
  const ratios = (['solverSeconds', 'wallSeconds'] as const).map((clock) =>
    (apart[clock] / together[clock]).toFixed(2),
  );
  printTableRow([`Times as fast (target: ${SPEED_UP})`, '', ...ratios]);
  together.results.forEach((swept, index) => checkAgreement(swept, apart.results[index]));
}

async function time(work: () => Promise<SolveDocument[]>): Promise<Timed> {
  const start = performance.now();
  const results = await work();
  const wallSeconds = (performance.now() - start) / 1000;
  const solverSeconds = results.reduce((sum, { seconds }) => sum + seconds, 0);
  return { results, solverSeconds, wallSeconds };
}

function printRow(name: string, { results, solverSeconds, wallSeconds }: Timed): void {
  const proven = results.filter(({ status }) => status === 'optimal').length;
  const seconds = [solverSeconds, wallSeconds].map(showSeconds);
  printTableRow([name, `${proven} of ${results.length}`, ...seconds]);
}

function checkAgreement(swept: SolveDocument, alone: SolveDocument): void {
  const best = Math.max(swept.value, alone.value);
  if (Math.min(swept.upperBound, alone.upperBound) < best * (1 - 1e-12)) {
    throw new Error(`At k = ${swept.k}, a bound is below ${best}, the value of a real set.`);
  }
  if (swept.gap > Math.max(alone.gap, PROOF_GAP)) {
    throw new Error(`At k = ${swept.k}, the sweep stopped at a wider gap than the solve alone.`);
  }
}
