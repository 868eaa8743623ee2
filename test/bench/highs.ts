import { execFile, type ExecFileException } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { runJson } from '../cli/run-cli';
import type { HighsRun } from './highs-process';
import { printTableHeader, printTableRow, showSeconds, showValue } from './markdown';
import { checkBound, isProven, measureSolve, type Measurement } from './measure-solve';
import { readNetworkSuite } from './network-suite';
import {
  DEFAULT_TIME_LIMIT,
  describeSettings,
  inScratchFolder,
  runCases,
  selectCases,
  tally,
  type Case,
  type SuiteOptions,
} from './suite';

interface Comparison extends Case {
  highs: HighsRun;
  /** Only where HiGHS has a proof. */
  ours?: Measurement;
}

const SCRIPT = fileURLToPath(new URL('highs-process.ts', import.meta.url));
/** For start-up and reading, and since HiGHS looks at its clock only now and then. */
const GRACE_SECONDS = 10;
const RELATIVE_TOLERANCE = 1e-5;

const COLUMNS: Record<string, (one: Comparison) => string | number> = {
  Network: ({ file }) => file,
  k: ({ k }) => k,
  HiGHS: ({ highs }) => highs.status,
  'HiGHS optimum': ({ highs }) => (highs.optimum === undefined ? '' : showValue(highs.optimum)),
  'HiGHS (s)': ({ highs }) => showSeconds(highs.seconds),
  Densek: ({ ours }) => ours?.answer.status ?? 'not run',
  'Densek value': ({ ours }) => (ours ? showValue(ours.answer.value) : ''),
  'Densek (s)': ({ ours }) => (ours ? showSeconds(ours.answer.seconds) : ''),
};

export async function benchmarkHighs(options: SuiteOptions): Promise<void> {
  const suite = readNetworkSuite(options.data);
  if (suite.length === 0) return;
  const cases = selectCases(suite, options);

  console.log(`${describeSettings(options)} HiGHS has one thread.\n`);
  printTableHeader(Object.keys(COLUMNS));
  const compare = async (one: Case): Promise<Comparison> => {
    const highs = await runHighs(one, options.timeLimit ?? DEFAULT_TIME_LIMIT);
    const ours = highs.optimum === undefined ? undefined : await measureSolve(one, options);
    const comparison = { ...one, highs, ours };
    printTableRow(Object.values(COLUMNS).map((cell) => cell(comparison)));
    checkAgreement(comparison);
    return comparison;
  };
  await runCases(cases, options.parallel, compare, summarize);
}

function runHighs({ path, k }: Case, timeLimit: number): Promise<HighsRun> {
  return inScratchFolder(async (folder) => {
    const model = join(folder, 'case.lp');
    await runJson(['convert', path, '-k', `${k}`, '-o', model]);
    const start = performance.now();
    try {
      const { stdout } = await promisify(execFile)(
        process.execPath,
        ['--import', 'tsx', SCRIPT, model, `${timeLimit}`],
        { timeout: Math.ceil(1000 * (timeLimit + GRACE_SECONDS)), killSignal: 'SIGKILL' },
      );
      return JSON.parse(stdout) as HighsRun;
    } catch (error) {
      const { killed, signal, message } = error as ExecFileException;
      const seconds = (performance.now() - start) / 1000;
      if (killed) return { status: 'killed after the limit', seconds };
      if (signal === 'SIGKILL' || /bad_alloc|out of memory|Aborted\(OOM\)/i.test(message)) {
        return { status: 'out of memory', seconds };
      }
      throw error;
    }
  });
}

function checkAgreement({ highs: { optimum }, ours }: Comparison): void {
  if (!ours || optimum === undefined) return;
  checkBound(ours);
  const slack = RELATIVE_TOLERANCE * Math.max(1, Math.abs(optimum));
  if (ours.answer.value <= optimum + slack && ours.lowestBound >= optimum - slack) return;
  throw new Error(`HiGHS proves ${optimum}, outside ${ours.answer.value} to ${ours.lowestBound}.`);
}

function summarize(cases: Comparison[]): string[] {
  const proven = cases.flatMap(({ ours }) => ours ?? []);
  return [
    `HiGHS proves ${proven.length} of ${cases.length}`,
    tally('Of those, Densek proves (target: all)', proven, isProven),
  ];
}
