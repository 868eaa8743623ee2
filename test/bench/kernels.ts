import { CholeskyDecomposition, EigenvalueDecomposition, Matrix as Reference } from 'ml-matrix';
import { factorCholesky } from '../../src-shared/linalg/cholesky';
import { decomposeSymmetric } from '../../src-shared/linalg/decompositions';
import { multiply } from '../../src-shared/linalg/products';
import { Workspace } from '../../src-shared/linalg/workspace';
import { randomMatrix, randomSymmetric, upload } from '../support/matrices';
import { productLimit } from './product-limit';

const PRECISIONS = ['single', 'double'] as const;
const PASSES = 6;
const TURN_MILLISECONDS = 200;

function bestSeconds(run) {
  let best = Infinity;
  const end = performance.now() + TURN_MILLISECONDS;
  do {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  } while (performance.now() < end);
  return best / 1000;
}

function productCase(rows, columns, depth) {
  const [a, b] = [randomMatrix(rows, depth), randomMatrix(depth, columns)];
  return {
    name: `Product, ${rows} × ${depth} by ${depth} × ${columns}`,
    productFlops: 2 * rows * columns * depth,
    peer: () => a.mmul(b),
    prepare(workspace, precision) {
      const [left, right] = [a, b].map((factor) => upload(workspace, precision, factor));
      const target = workspace.matrix(precision, rows, columns);
      return () => multiply(target, left, right);
    },
  };
}

function decompositionCase(name, matrix, peer, decompose) {
  return {
    name: `${name}, n = ${matrix.rows}`,
    productFlops: NaN,
    peer: () => peer(matrix),
    prepare(workspace, precision) {
      const [original, copy] = [0, 1].map(() => upload(workspace, precision, matrix));
      return () => {
        copy.data.set(original.data);
        workspace.scoped(() => decompose(copy));
      };
    },
  };
}

/** Each job's best time over passes through them all, since a busy spell can outlast one turn. */
function timeInTurns(jobs) {
  for (let pass = 0; pass < PASSES; pass++) {
    for (const job of jobs) job.seconds = Math.min(job.seconds, bestSeconds(job.run));
  }
}

export async function benchmarkKernels() {
  const eigen = (matrix) => new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  const definite = randomSymmetric(500).add(Reference.eye(500).mul(1000));
  const cases = [
    productCase(200, 200, 200),
    productCase(512, 512, 512),
    productCase(2000, 40, 2000),
    decompositionCase('Eigendecomposition', randomSymmetric(60), eigen, decomposeSymmetric),
    decompositionCase('Eigendecomposition', randomSymmetric(200), eigen, decomposeSymmetric),
    decompositionCase('Cholesky', definite, (a) => new CholeskyDecomposition(a), factorCholesky),
  ];
  const limits = await Promise.all(PRECISIONS.map(productLimit));
  const timed = cases.map(({ peer, prepare, ...labels }) => ({
    ...labels,
    peer: { run: peer, seconds: Infinity },
    ours: PRECISIONS.map((precision) => ({
      run: prepare(new Workspace(), precision),
      seconds: Infinity,
    })),
  }));
  const ceilings = limits.map((limit) => ({ ...limit, seconds: Infinity }));
  timeInTurns([...ceilings, ...timed.flatMap(({ peer, ours }) => [peer, ...ours])]);

  const limit = ceilings.map(({ flops, seconds }) => flops / seconds / 1e9);
  console.log(
    `The limit is ${limit[0].toFixed(1)} GFLOP/s in single precision and ${limit[1].toFixed(1)} in double.\n`,
  );
  console.log('| Kernel | Precision | ms | Times as fast as ml-matrix | GFLOP/s | Of the limit |');
  console.log('|---|---|--:|--:|--:|--:|');
  for (const { name, productFlops, peer, ours } of timed) {
    for (const [index, { seconds }] of ours.entries()) {
      const rate = productFlops / seconds / 1e9;
      const share = `${((100 * rate) / limit[index]).toFixed(0)}%`;
      const cells = [(1000 * seconds).toFixed(2), (peer.seconds / seconds).toFixed(1)];
      cells.push(...(productFlops ? [rate.toFixed(1), share] : ['', '']));
      console.log(`| ${[name, PRECISIONS[index], ...cells].join(' | ')} |`);
    }
  }
}
