import { execFile } from 'node:child_process';
import { createReadStream, existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { gunzip } from '../../src-main/files/gunzip';
import { InputError } from '../../src-shared/errors';
import { readNetwork } from '../../src-shared/formats/read';
import type { Network } from '../../src-shared/network/network';
import type { ClusterCase, PeerRun } from './kcluster-suite';
import { inScratchFolder } from './suite';

export interface BiqCrunchOptions {
  biqcrunch?: string;
  biqcrunchParameters?: string;
  biqcrunchLimit?: number;
}

const ONE_THREAD = { OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

/** Times the executable, or gives the recorded figures if there is none. */
export function biqCrunchTimer(options: BiqCrunchOptions): (one: ClusterCase) => Promise<PeerRun> {
  const { biqcrunch, biqcrunchParameters, biqcrunchLimit = 600 } = options;
  if (!biqcrunch) return (one) => Promise.resolve(one.recorded);
  const program = resolve(biqcrunch);
  const parameters = resolve(biqcrunchParameters ?? join(dirname(program), 'biq_crunch.param'));
  for (const path of [program, parameters]) {
    if (!existsSync(path)) throw new InputError(`There is no ${path}, which BiqCrunch needs.`);
  }

  return ({ file, path, k, bestKnown }) =>
    inScratchFolder(async (cwd) => {
      const { network } = await readNetwork(
        { name: file, gunzip, chunks: createReadStream(path) },
        {},
      );
      await writeFile(join(cwd, 'case.bc'), `${[...modelLines(network, k)].join('\n')}\n`);
      try {
        const { stdout } = await promisify(execFile)(program, ['case.bc', parameters], {
          cwd,
          env: { ...process.env, ...ONE_THREAD },
          timeout: Math.ceil(1000 * biqcrunchLimit),
          killSignal: 'SIGKILL',
        });
        return readReport(stdout, bestKnown);
      } catch (error) {
        if (!(error as { killed?: boolean }).killed) throw error;
        return { nodes: NaN, seconds: biqcrunchLimit, wasStopped: true };
      }
    });
}

function readReport(report: string, optimum: number): PeerRun {
  const figure = (name: string): number =>
    Number(new RegExp(`^${name} = ([\\d.]+)`, 'm').exec(report)?.[1]);
  if (figure('Maximum value') !== optimum) {
    throw new Error(`BiqCrunch did not prove the published optimum, ${optimum}:\n${report}`);
  }
  return { nodes: figure('Nodes'), seconds: figure('CPU time') };
}

/**
 * The BC format of BiqCrunch's manual: the upper triangles of symmetric matrices, with linear terms
 * in the last column. The constraints are Σx = k and its product with each variable, all doubled.
 */
function* modelLines({ ids, sources, targets, weights }: Network, k: number): Generator<string> {
  const last = ids.length + 1;
  const variables = ids.map((_, node) => node + 1);
  const entry = (matrix: number, i: number, j: number, value: number): string =>
    `${matrix} 1 ${Math.min(i, j)} ${Math.max(i, j)} ${value}`;

  yield* ['1 = maximize', `${last} = constraints`, '1 = blocks', `${last}`];
  yield [2 * k, ...variables.map(() => 0)].join(' ');
  for (const [edge, weight] of weights.entries()) {
    yield entry(0, sources[edge] + 1, targets[edge] + 1, weight / 2);
  }
  for (const i of variables) yield entry(1, i, last, 1);
  for (const j of variables) {
    for (const i of variables) yield entry(j + 1, i, j, i === j ? 2 : 1);
    yield entry(j + 1, j, last, -k);
  }
}
