import { CholeskyDecomposition, EigenvalueDecomposition, Matrix as Reference } from 'ml-matrix';
import { factorCholesky } from '../../src-shared/linalg/cholesky';
import { decomposeSymmetric } from '../../src-shared/linalg/decompositions';
import { multiply } from '../../src-shared/linalg/products';
import { Workspace } from '../../src-shared/linalg/workspace';
import { randomMatrix, randomSymmetric, upload } from '../support/matrices';
import { printTableHeader, printTableRow } from './markdown';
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

/** Each run's best time over passes through them all, since a busy spell can outlast one turn. */
function timeInTurns(runs) {
  const best = new Map();
  for (let pass = 0; pass < PASSES; pass++) {
    for (const run of runs) best.set(run, Math.min(best.get(run) ?? Infinity, bestSeconds(run)));
  }
  return best;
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
  const prepared = cases.map(({ prepare, ...rest }) => ({
    ...rest,
    ours: PRECISIONS.map((precision) => prepare(new Workspace(), precision)),
  }));
  const best = timeInTurns([
    ...limits.map(({ run }) => run),
    ...prepared.flatMap(({ peer, ours }) => [peer, ...ours]),
  ]);

  const limitRates = limits.map(({ run, flops }) => flops / best.get(run) / 1e9);
  console.log(
    `The limit is ${limitRates[0].toFixed(1)} GFLOP/s in single precision and ${limitRates[1].toFixed(1)} in double.\n`,
  );
  printTableHeader([
    'Kernel',
    'Precision',
    'ms',
    'Times as fast as ml-matrix',
    'GFLOP/s',
    'Of the limit',
  ]);
  for (const { name, productFlops, peer, ours } of prepared) {
    for (const [index, precision] of PRECISIONS.entries()) {
      const seconds = best.get(ours[index]);
      const rate = productFlops / seconds / 1e9;
      const share = `${((100 * rate) / limitRates[index]).toFixed(0)}%`;
      const cells = [(1000 * seconds).toFixed(2), (best.get(peer) / seconds).toFixed(1)];
      cells.push(...(productFlops ? [rate.toFixed(1), share] : ['', '']));
      printTableRow([name, precision, ...cells]);
    }
  }
}
