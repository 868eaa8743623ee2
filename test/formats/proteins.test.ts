import { expect, test } from 'vitest';
import { edgesOf, fixture, noticeKinds, noticeOf, read, refusal } from './reading';

const text = (name: string) => fixture(`formats/${name}`).toString();
const MITAB = text('interactions.mitab');
const MITAB_EDGES = 'chebi:CHEBI:2-uniprotkb:P1:0.9 uniprotkb:P1-uniprotkb:P3:0.4';

test.each([
  ['string-links.txt', 'string', '1.A-1.B:900 1.B-1.C:400', '1.A 1.B 1.C'],
  ['string-export.tsv', 'string', '1.A-1.B:0.9 1.B-1.C:0.4', 'ALPHA BETA GAMMA'],
  ['biogrid.tab2.txt', 'biogrid', '101-102:1 102-103:1', 'ALPHA BETA YC'],
  ['interactions.mitab', 'mitab', MITAB_EDGES, 'ALPHA b|(x) uniprotkb:P3'],
])('reads %s by its content', async (name, format, edges, labels) => {
  const result = await read(text(name));
  expect([result.format, edgesOf(result)]).toEqual([format, edges]);
  expect(result.network.labels.join(' ')).toBe(labels);
});

test('reads an export that a spreadsheet saved with semicolons', async () => {
  const saved = text('string-export.tsv').replaceAll('\t', ';').replaceAll('0.', '0,');
  expect(edgesOf(await read(saved))).toBe('1.A-1.B:0.9 1.B-1.C:0.4');
});

test("options choose BioGRID's columns, and labels stay with their side", async () => {
  const options = { source: '5', target: '4', weight: 'score' };
  const result = await read(text('biogrid.tab2.txt'), options);
  expect(edgesOf(result)).toBe('101-102:7.5 102-103:2');
  expect(result.network.labels).toEqual(['BETA', 'ALPHA', 'YC']);
});

test('MITAB is weighted only by a kind of score that every edge has', async () => {
  const mixed = MITAB.replace('author score:3|', '').replace('intact-miscore:0.4|', '');
  expect((await read(mixed)).weighted).toBe(false);
  expect(await refusal(read(mixed, { weight: 'author score' }))).toMatch(/Not every row/);
  expect([...(await read(MITAB, { weight: 'Author score' })).network.weights]).toEqual([3, 5]);
});

test('a negative MITAB row is no edge, and a short one is reported', async () => {
  const result = await read(`${MITAB.replace('\n', `${'\t-'.repeat(20)}\ttrue\n`)}a:1\ta:2`);
  expect(edgesOf(result)).toBe('uniprotkb:P1-uniprotkb:P3:0.4');
  expect(noticeKinds(result)).toContain('negative-interactions');
  expect(noticeOf(result, 'broken-records')?.examples[0]).toMatch(/^line 3/);
});

test.each([
  ['2.6', 36],
  ['2.7', 42],
  ['2.8', 46],
])('reads MITAB %s, with its %i columns', async (_, width) => {
  const widen = (line: string, negative: string) => {
    const cells = Array.from({ length: width }, (_, column) => line.split('\t')[column] ?? '-');
    cells[15] = 'psi-mi:"MI:1060"(spoke expansion)';
    cells[35] = negative;
    return cells.join('\t');
  };
  const lines = MITAB.trimEnd().split('\n');
  const denied = widen(lines[0].replace(/^[^\t]*/, 'uniprotkb:P9'), 'true');
  const result = await read([...lines.map((line) => widen(line, 'false')), denied].join('\n'));
  expect([result.format, edgesOf(result)]).toEqual(['mitab', MITAB_EDGES]);
  expect(noticeOf(result, 'negative-interactions')?.count).toBe(1);
});
