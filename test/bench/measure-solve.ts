import { runCli, parseEvents, type SolveDocument } from '../cli/run-cli';
import { TABLE_PRECISION, type NetworkCase } from './network-suite';

export interface Measurement extends NetworkCase {
  answer: SolveDocument;
  /** On the solver's clock; Infinity if `bestKnown` was never reached. */
  secondsToBest: number;
  /** The lowest bound claimed at any time. */
  lowestBound: number;
  /** The whole process: start-up, reading and solving. */
  wallSeconds: number;
  peakMemoryBytes: number;
}

/** Solves one case with the built command line, in a process of its own. */
export async function measureSolve(
  path: string,
  networkCase: NetworkCase,
  timeLimit: number,
): Promise<Measurement> {
  const settings = ['-k', `${networkCase.k}`, '--time-limit', `${timeLimit}`];
  const start = performance.now();
  const run = await runCli(['solve', path, ...settings, '--json', '--no-save', '--progress=json']);
  const wallSeconds = (performance.now() - start) / 1000;
  if (run.status !== 0) {
    const tail = run.stderr.trim().split('\n').slice(-12).join('\n');
    throw new Error(`The solve ended with status ${run.status}:\n${tail}`);
  }

  const answer = JSON.parse(run.stdout) as SolveDocument;
  const events = parseEvents(run.stderr);
  const history = [...events.filter((event) => event.event === 'progress'), answer];
  const firstBest = history.find(({ value }) => value >= networkCase.bestKnown - TABLE_PRECISION);
  return {
    ...networkCase,
    answer,
    secondsToBest: firstBest?.seconds ?? Infinity,
    lowestBound: history.reduce((lowest, event) => Math.min(lowest, event.upperBound), Infinity),
    wallSeconds,
    peakMemoryBytes: events.find((event) => event.event === 'end')?.peakMemoryBytes ?? NaN,
  };
}
