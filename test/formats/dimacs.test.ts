import { expect, test } from 'vitest';
import { edgesOf, noticeKinds, read, refusal } from './reading';

test.each([
  ['c a comment\np edge 3 2\ne 1 2\ne 02 3\n', '1-2:1 2-3:1', []],
  ['p col 3 2\ne 1 2\ne 2 1\n', '1-2:1', ['repeated-pairs']],
  ['p sp 3 2\na 1 2 -4\na 2 3 0.5\n', '1-2:-4 2-3:0.5', []],
  ['p edge 3 5\ne 1 2\n', '1-2:1', ['count-mismatch']],
  ['p edge 3 1\ne 1 7\n', '1-7:1', ['undeclared-nodes']],
  ['p edge 3 2\ne 1 2 4\ne 2 3\n', '1-2:4', ['broken-records']],
  ['p edge 3 2\ne 1 2\ne 2 x\n', '1-2:1', ['broken-records']],
  ['p edge 3 2\ne 1 2\ne 2 3 5\n', '1-2:1 2-3:1', ['unused-columns']],
  ['p edge 3 0\n', '', []],
])('reads %j', async (text, edges, kinds) => {
  const result = await read(text);
  expect([result.format, edgesOf(result), noticeKinds(result)]).toEqual(['dimacs', edges, kinds]);
  expect(result.network.ids.slice(0, 3)).toEqual(['1', '2', '3']);
});

test('keeps node weights as attributes that do not count', async () => {
  const { network, weighted } = await read('p edge 2 1\nn 1 5\ne 1 2\n');
  expect(network.attributes).toEqual([{ name: 'weight', values: [5, null] }]);
  expect([[...network.nodeWeights], weighted]).toEqual([[0, 0], false]);
});

test.each([
  ['e 1 2\n', { format: 'dimacs' }, /Line 1 should be/],
  ['p edge 2 0\np edge 2 0\n', {}, /Line 2 starts a second/],
  ['p edge 99999999999 0\n', {}, /more than 10,000,000 nodes/],
  ['p edge 2 1\ne 1 2\n', { weight: 'w' }, /no columns for --weight/],
])('refuses %j', async (text, options, cause) => {
  expect(await refusal(read(text, options))).toMatch(cause);
});
