import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateNetwork } from '../../src-shared/network/generator';
import type { BoundResult } from '../../src-shared/relaxations/types';
import { parseEvents, runCli, runJson } from '../cli/run-cli';
import { solveSdp, type SdpAnswer, type SdpSolverName } from '../support/sdp-solvers';
import type { RelaxationCase } from './relaxations-cases';

/** Well above every target, so that a miss shows by how much. */
const TIME_LIMIT = 300;
const LONGEST_REPEATED_SECONDS = 5;

export interface Measurement {
  ours: Pick<BoundResult, 'upperBound' | 'iterations' | 'status' | 'seconds'> & {
    megabytes: number;
  };
  peers: Partial<Record<SdpSolverName, SdpAnswer>>;
}

export async function measureCase(
  { relaxation, instance, tolerance }: RelaxationCase,
  { peers, repeats, folder }: { peers: SdpSolverName[]; repeats: number; folder: string },
): Promise<Measurement> {
  const question = [...instanceArguments(instance, folder), '--relaxation', relaxation];
  const accuracy = tolerance ? ['--tolerance', `${tolerance}`] : [];
  const ours = await fastest(repeats, () => runBound([...question, ...accuracy]));
  const measurement: Measurement = { ours, peers: {} };
  const path = join(folder, 'model.dat-s');
  if (peers.length > 0) await runJson(['convert', ...question, '-o', path]);
  for (const peer of peers) {
    measurement.peers[peer] = await fastest(repeats, () => solveSdp(peer, path));
  }
  return measurement;
}

function instanceArguments(instance: RelaxationCase['instance'], folder: string): string[] {
  if (typeof instance === 'string') return [`paper:${instance}`];
  const { sources, targets } = generateNetwork({ nodes: instance, density: 0.5, seed: 1 });
  const edges = Array.from(sources, (source, edge) => `e ${source + 1} ${targets[edge] + 1}\n`);
  const path = join(folder, 'random.clq');
  writeFileSync(path, `p edge ${instance} ${edges.length}\n${edges.join('')}`);
  return [path, '-k', `${instance / 4}`];
}

async function runBound(question: string[]): Promise<Measurement['ours']> {
  const settings = ['--threads=1', `--time-limit=${TIME_LIMIT}`, '--no-save', '--progress=json'];
  const { status, stdout, stderr } = await runCli(['bound', ...question, ...settings, '--json']);
  if (status !== 0)
    throw new Error(`The bound ended with status ${status}:\n${stderr.slice(-800)}`);
  const bytes = parseEvents(stderr).find((event) => event.event === 'end')?.peakMemoryBytes ?? NaN;
  return { ...(JSON.parse(stdout) as BoundResult), megabytes: bytes / 1e6 };
}

async function fastest<Run extends { seconds: number }>(
  repeats: number,
  run: () => Run | Promise<Run>,
): Promise<Run> {
  let best = await run();
  for (let repeat = 1; repeat < repeats && best.seconds <= LONGEST_REPEATED_SECONDS; repeat++) {
    const next = await run();
    if (next.seconds < best.seconds) best = next;
  }
  return best;
}
