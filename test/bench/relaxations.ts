import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../src-shared/errors';
import { runJson } from '../cli/run-cli';
import { findProgram } from '../support/find-program';
import { SDP_SOLVER_NAMES, type SdpSolverName } from '../support/sdp-solvers';
import { printTableHeader, printTableRow } from './markdown';
import { CASES, nameOf, type RelaxationCase } from './relaxations-cases';
import { measureCase, type Measurement } from './relaxations-measure';

export interface RelaxationOptions {
  case?: string;
  peers: string;
  repeats: number;
}

const PAPER_SECONDS = 60;
/** Without an interior, even CSDP's successes are only about this accurate. */
const AGREEMENT = 1e-4;

export async function benchmarkRelaxations(options: RelaxationOptions): Promise<void> {
  const isSelected = (name: string): boolean =>
    options.case?.split(',').some((part) => name.includes(part)) ?? true;
  const cases = CASES.filter((one) => isSelected(nameOf(one)));
  if (cases.length === 0 && !isSelected('paper')) {
    throw new InputError(`--case matches none of ${CASES.map(nameOf).join(', ')}, paper.`);
  }
  const peers = availablePeers(options.peers);
  const folder = mkdtempSync(join(tmpdir(), 'densek-bench-'));
  const measured = new Map<string, Measurement>();
  const verdicts: string[] = [];
  try {
    printTableHeader([
      'Case',
      'Solver',
      'Bound',
      'Status',
      'Time (s)',
      'Times ours',
      'Memory (MB)',
    ]);
    for (const one of cases) {
      const settings = { peers: one.seconds ? [] : peers, repeats: options.repeats, folder };
      const measurement = await measureCase(one, settings);
      measured.set(nameOf(one), measurement);
      printRows(nameOf(one), measurement);
      const dnn = measured.get(nameOf({ ...one, relaxation: 'dnn' }));
      verdicts.push(...judge(one, measurement, dnn).map((line) => `${nameOf(one)}: ${line}`));
    }
    console.log(['', ...verdicts.map((line) => `- ${line}`)].join('\n'));
    if (isSelected('paper')) console.log(`- paper: ${await judgePaper(folder)}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  measured.forEach(checkAgreement);
}

function availablePeers(list: string): SdpSolverName[] {
  return (list === 'none' ? [] : list.split(',')).flatMap((name) => {
    const peer = SDP_SOLVER_NAMES.find((known) => known === name);
    if (!peer) throw new InputError(`--peers takes ${SDP_SOLVER_NAMES.join(', ')} or none.`);
    if (findProgram(peer)) return [peer];
    console.log(`Skipped: there is no ${peer} on PATH.\n`);
    return [];
  });
}

function printRows(name: string, { ours, peers }: Measurement): void {
  const cells = (bound: number, status: string, seconds: number): string[] => [
    bound.toPrecision(8),
    status,
    seconds.toFixed(3),
    (seconds / ours.seconds).toFixed(2),
  ];
  const ourCells = cells(ours.upperBound, `${ours.status}, ${ours.iterations} steps`, ours.seconds);
  printTableRow([name, 'Densek', ...ourCells, Math.round(ours.megabytes)]);
  for (const [peer, { upper, status, seconds }] of Object.entries(peers)) {
    printTableRow([name, peer.toUpperCase(), ...cells(upper, status, seconds), '']);
  }
}

/** One line for each of the case's targets. */
function judge(target: RelaxationCase, { ours, peers }: Measurement, dnn?: Measurement): string[] {
  const speedUp = (peers.csdp?.seconds ?? NaN) / ours.seconds;
  const timesDnn = ours.seconds / (dnn?.ours.seconds ?? NaN);
  const lines = [
    target.speedUp && verdict(speedUp, "times CSDP's speed", 'least', target.speedUp),
    target.timesDnn && verdict(timesDnn, "times dnn's time", 'most', target.timesDnn),
    target.seconds && verdict(ours.seconds, 's', 'most', target.seconds),
    target.megabytes && verdict(ours.megabytes, 'MB', 'most', target.megabytes),
  ].filter((line) => typeof line === 'string');
  return ours.status === 'converged' ? lines : ['MISSED, since it did not converge'];
}

function verdict(figure: number, unit: string, side: 'least' | 'most', target: number): string {
  if (Number.isNaN(figure)) return `not judged without its comparison (${unit})`;
  const isMet = side === 'least' ? figure >= target : figure <= target;
  return `${figure.toFixed(2)} ${unit} (at ${side} ${target}): ${isMet ? 'met' : 'MISSED'}`;
}

async function judgePaper(folder: string): Promise<string> {
  const start = performance.now();
  await runJson(['paper', '-o', join(folder, 'paper.html')]);
  const seconds = (performance.now() - start) / 1000;
  return verdict(seconds, `s on ${availableParallelism()} cores`, 'most', PAPER_SECONDS);
}

function checkAgreement({ ours, peers: { csdp } }: Measurement, name: string): void {
  if (ours.status !== 'converged' || csdp?.status !== 'Success') return;
  if (Math.abs(ours.upperBound / csdp.upper - 1) <= AGREEMENT) return;
  throw new Error(`${name}: our bound is ${ours.upperBound}, but CSDP's is ${csdp.upper}.`);
}
