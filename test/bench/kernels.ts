import { CholeskyDecomposition, EigenvalueDecomposition, Matrix as Reference } from 'ml-matrix';
import { factorCholesky } from '../../src-shared/linalg/cholesky';
import { decomposeSymmetric } from '../../src-shared/linalg/decompositions';
import { multiply } from '../../src-shared/linalg/products';
import { Workspace } from '../../src-shared/linalg/workspace';
import { randomMatrix, randomSymmetric, upload } from '../support/matrices';
import { productLimit } from './product-limit';

function bestSeconds(run) {
  let best = Infinity;
  const end = performance.now() + 700;
  for (let round = 0; round < 3 || performance.now() < end; round++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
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

async function limitRate(precision) {
  const { run, flops } = await productLimit(precision);
  return flops / bestSeconds(run) / 1e9;
}

export async function benchmarkKernels() {
  const limit = { single: await limitRate('single'), double: await limitRate('double') };
  console.log(
    `The limit is ${limit.single.toFixed(1)} GFLOP/s in single precision and ${limit.double.toFixed(1)} in double.\n`,
  );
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
  console.log('| Kernel | Precision | ms | Times as fast as ml-matrix | GFLOP/s | Of the limit |');
  console.log('|---|---|--:|--:|--:|--:|');
  for (const { name, productFlops, peer, prepare } of cases) {
    const peerSeconds = bestSeconds(peer);
    for (const precision of ['single', 'double']) {
      const seconds = bestSeconds(prepare(new Workspace(), precision));
      const rate = productFlops / seconds / 1e9;
      const share = `${((100 * rate) / limit[precision]).toFixed(0)}%`;
      const cells = [(1000 * seconds).toFixed(2), (peerSeconds / seconds).toFixed(1)];
      cells.push(...(productFlops ? [rate.toFixed(1), share] : ['', '']));
      console.log(`| ${[name, precision, ...cells].join(' | ')} |`);
    }
  }
}
