import { expect, test } from 'vitest';
import { Workspace } from '../../src-shared/linalg/workspace';

/** Holds a matrix of the lent workspace until `end`, which stops the task as a deadline would. */
function borrow(order: number) {
  let matrix;
  const task = Workspace.lend(function* (workspace) {
    matrix = workspace.matrix('double', order, order);
    yield;
  });
  task.next();
  return { matrix, end: () => task.return(undefined) };
}

test('a lent workspace comes back from a stopped task, with nothing left in it', () => {
  const first = borrow(8);
  first.matrix.data.fill(NaN);
  first.end();
  const { matrix, end } = borrow(8);
  expect(matrix.workspace).toBe(first.matrix.workspace);
  expect(matrix.address).toBe(first.matrix.address);
  expect(new Set(matrix.data)).toEqual(new Set([0]));
  end();
});

test('tasks that overlap never share a workspace', () => {
  borrow(8).end();
  const [first, second] = [borrow(8), borrow(8)];
  expect(second.matrix.workspace).not.toBe(first.matrix.workspace);
  for (const { end } of [first, second]) end();
});

test('a workspace that has grown is not kept', () => {
  const large = borrow(1500);
  large.end();
  expect(borrow(8).matrix.workspace).not.toBe(large.matrix.workspace);
});
