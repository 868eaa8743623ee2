import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { FaceProjector } from '../../src-shared/conic/face';
import { Workspace } from '../../src-shared/linalg/workspace';
import { toProblem } from '../../src-shared/problem';
import { dnnModel } from '../../src-shared/relaxations/dnn';
import { randomGraph } from '../support/graphs';
import { download, largestDifference, lowerTriangle, randomSymmetric } from '../support/matrices';

function fullProjection(matrix: Matrix, trace: number, nullVector?: Float64Array) {
  const a = Matrix.columnVector(Array.from(nullVector ?? Array<number>(matrix.rows).fill(0)));
  const along = a.mmul(a.transpose()).div(a.dot(a) || 1);
  const across = Matrix.eye(matrix.rows).sub(along);
  const restricted = across.mmul(matrix).mmul(across).sub(along.mul(1000));
  const { realEigenvalues, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(restricted, {
    assumeSymmetric: true,
  });
  const above = (shift: number) => realEigenvalues.map((value) => Math.max(value - shift, 0));
  let [low, high] = [-500, 500];
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (above(middle).reduce((x, y) => x + y) > trace) low = middle;
    else high = middle;
  }
  return vectors.mmul(Matrix.diag(above(low))).mmul(vectors.transpose());
}

test.each([
  { size: 3, scale: 1, precision: 'double', hasNull: true },
  { size: 60, scale: 1, precision: 'double', hasNull: true },
  { size: 60, scale: 1, precision: 'single', hasNull: true },
  { size: 45, scale: 0.01, precision: 'double', hasNull: true },
  { size: 45, scale: 1, precision: 'double', hasNull: false },
] as const)('repeated low-rank steps reach the full projection: %o', (setting) => {
  const { size, scale, precision, hasNull } = setting;
  const model = dnnModel(toProblem(randomGraph('unweighted', size, 1), Math.ceil(size / 3)));
  if (!hasNull) model.nullVector = undefined;
  const workspace = new Workspace();
  const projector = new FaceProjector(workspace, precision, model);
  const matrix = randomSymmetric(size + 1).mul(scale);
  const project = () => {
    const target = workspace.matrix(precision, model.order, model.order);
    matrix.to2DArray().forEach((row, i) => target.row(i).set(row.slice(0, i + 1)));
    projector.project(target);
    return lowerTriangle(download(target));
  };
  for (let step = 0; step < 80; step++) project();
  const expected = lowerTriangle(fullProjection(matrix, model.trace, model.nullVector));
  expect(largestDifference(project(), expected)).toBeLessThan(precision === 'double' ? 1e-8 : 1e-3);
});

test('any of a crowd of eigenvalues just below the shift is seen in the step in which it rises', () => {
  const model = dnnModel(toProblem(randomGraph('unweighted', 240, 1), 10));
  model.nullVector = undefined;
  const workspace = new Workspace();
  const projector = new FaceProjector(workspace, 'double', model);
  const crowd = Array.from({ length: 24 }, (_, i) => -0.001 * (i + 1));
  const project = (risen = -1) => {
    const target = workspace.matrix('double', model.order, model.order);
    for (let i = 0; i < model.order; i++) target.row(i)[i] = crowd[i - 1] ?? -50 - i / 10;
    target.row(0)[0] = model.trace;
    if (risen > 0) target.row(risen)[risen] = 1;
    projector.project(target);
    return target;
  };
  projector.restart(Matrix.eye(1 + crowd.length, model.order).to2DArray());
  for (let step = 0; step < 20; step++) project();
  expect(project(20).row(20)[20]).toBeCloseTo(0.5, 6);
});
