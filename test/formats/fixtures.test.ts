import { expect, test } from 'vitest';
import { totalWeight } from '../../src-shared/network/statistics';
import { fixture, fixtureTable, noticeOf, read } from './reading';

const rows = fixtureTable('inputs/EXPECTED.tsv');
const readFixture = (file: string, options = {}) => read(fixture(`inputs/${file}`), options, file);

test.each(rows)('$file: $note', async (row) => {
  const { network } = await readFixture(row.file);
  expect(network.ids).toHaveLength(Number(row.nodes));
  expect(network.weights).toHaveLength(Number(row.edges));
  expect(totalWeight(network)).toBe(Number(row.total_weight));
  // The table leaves open how a date cell is spelled.
  const dates = row.file === 'excel_date_cells.xlsx' ? ['7-Sep'] : [];
  expect([...network.labels].sort()).toEqual([...dates, ...row.labels.split('|')].sort());
});

test.each([
  ['max', 9],
  ['sum', 13],
  ['first', 6],
  ['mean', 7],
])('--duplicates %s gives a total of %d', async (duplicates, total) => {
  const { network } = await readFixture('duplicate_edges.tsv', { duplicates });
  expect(totalWeight(network)).toBe(total);
});

test('warns of gene names that became dates', async () => {
  const notice = noticeOf(await readFixture('excel_dates.csv'), 'date-like-names');
  expect(notice?.examples.sort()).toEqual(['5-Mar', '7-Sep']);
});
