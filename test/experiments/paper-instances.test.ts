import { expect, test } from 'vitest';
import { MatlabRandom } from '../../src-shared/experiments/matlab-random';
import { PAPER_INSTANCE_NAMES, paperInstance } from '../../src-shared/experiments/paper-instances';
import { totalWeight } from '../../src-shared/network/statistics';
import { fixtureTable } from '../formats/reading';

const rows = fixtureTable('paper.tsv');

test('the generator starts as that of MATLAB 4 does', () => {
  expect(new MatlabRandom(0).uniform()).toBe(0.21895918632809036);
  expect(new MatlabRandom(0).normal()).toBeCloseTo(1.1649535105006568, 14);
});

test('there are the 104 instances of the table', () => {
  expect(PAPER_INSTANCE_NAMES).toHaveLength(104);
  expect([...PAPER_INSTANCE_NAMES].sort()).toEqual(rows.map(({ instance }) => instance).sort());
});

test.each(rows)('$instance has its size, k, trace and sum', (row) => {
  const { network, k } = paperInstance(row.instance);
  expect([network.ids.length, k]).toEqual([Number(row.n), Number(row.k)]);
  expect(2 * network.nodeWeights.reduce((a, b) => a + b)).toBeCloseTo(Number(row.trace), 5);
  expect(2 * totalWeight(network)).toBeCloseTo(Number(row.sum), 6);
});
