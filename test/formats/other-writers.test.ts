import { expect, test } from 'vitest';
import { edgesOf, noticeKinds, read, refusal } from './reading';

const RING = 'a-b:1 a-d:1 b-c:1 c-d:1';
const ENDS = ['a b', 'b c', 'c d', 'd a'];
const rows = (write: (ends: string, row: number) => string) => ENDS.map(write).join('\n');

test.each([
  ['pandas between spaces', ` source target\n${rows((ends, row) => `${row} ${ends}`)}`],
  ['pandas with no header', rows((ends, row) => `${row} ${ends}`).replaceAll(' ', ',')],
  ['R with no header', rows((ends, row) => `${row + 1} ${ends}`).replace(/\w+/g, '"$&"')],
  [
    'R with named rows',
    `from to weight\n${rows((ends, row) => `e${row} ${ends} 1`)}`.replace(/[a-z]\w*/g, '"$&"'),
  ],
])('row names are no nodes: %s', async (_, text) => {
  const result = await read(text);
  expect(edgesOf(result)).toBe(RING);
  expect(noticeKinds(result)).toContain('row-names');
});

test("R's row numbers are no nodes after the rows were sorted", async () => {
  const lines = Array.from({ length: 12 }, (_, row) => `${40 - row}\t${ENDS[row % 4]}`);
  expect(edgesOf(await read(`from\tto\n${lines.join('\n').replaceAll(' ', '\t')}`))).toBe(RING);
});

test('a column that may count the rows stays nodes, with a notice', async () => {
  const result = await read('1 0 5\n2 0 6\n3 1 7\n4 1 8\n');
  expect(edgesOf(result)).toBe('0-1:5 0-2:6 1-3:7 1-4:8');
  expect(noticeKinds(result)).toContain('row-names');
});

test.each([
  [String.raw`"from" "to"` + '\n' + String.raw`"Di \"D\" Fox" "C:\"`, 'C:\\-Di "D" Fox:1'],
  ["Ann Lee\tBo, Jr.\t{'weight': 2}\n", 'Ann Lee-Bo, Jr.:2'],
  ['"","NA.","b"\n"NA",0,2\n"b",2,0\n', 'NA-b:2'],
])('reads %j', async (text, edges) => expect(edgesOf(await read(text))).toBe(edges));

test.each([
  ['# made\nLEDA.GRAPH\nstring\nvoid\n-2\n', 'LEDA'],
  ['>>graph6<<K`c_@Or|RUQO\n', 'graph6'],
  ['1 First\n2 Second\n#\n1 2\n', 'TGF'],
  ['*Node data\nID age\n', 'VNA'],
  ['(tlp "2.3"\n(nodes 0 1)\n', 'Tulip'],
  ['#a.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n0 1\n1 {}\n', 'adjacency list'],
  ['PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tSOURCE\na\tbinds\tb\tx\n', 'extended SIF'],
  ['source,target\n', 'header, but no rows'],
  ['Gene,Partner\n', 'header, but no rows'],
  ['a,b,score\n', 'header, but no rows'],
])('refuses %j', async (text, cause) => expect(await refusal(read(text))).toContain(cause));

test('a single row of unknown words may be a header', async () => {
  expect(noticeKinds(await read('who,whom\n'))).toEqual(['guessed-header']);
});

test('warns of a date serial among gene names, but not among numeric ids', async () => {
  expect(noticeKinds(await read('from,to\nTP53,44081\nTP53,MDM2\n'))).toEqual(['date-like-names']);
  expect(noticeKinds(await read('from,to\n7157,44081\nTP53,MDM2\n'))).toEqual([]);
});

test('JSON that Shift-JIS breaks is refused with the option that reads it', async () => {
  const bytes = Buffer.from('{"links":[{"source":"\x95\x5c","target":"b"}]}', 'latin1');
  expect(await refusal(read(bytes))).toMatch(/--encoding, such as shift_jis/);
  expect(edgesOf(await read(bytes, { encoding: 'shift_jis' }))).toBe('b-表:1');
});
