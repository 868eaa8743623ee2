import { expect, test } from 'vitest';
import { edgesOf, noticeKinds, read, refusal } from './reading';

const PATH = 'a-b:2 b-c:3';

test.each([
  ['a blank corner', ',a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n', PATH],
  ['a named corner', 'id;a;b;c\na;0;2,0;0\nb;2,0;0;3\nc;0;3;0\n', PATH],
  ['no corner', 'a b c\na 0 2 0\nb 2 0 3\nc 0 3 0\n', PATH],
  ['column labels only', 'a,b,c\n0,2,0\n2,0,3\n0,3,0\n', PATH],
  ['row labels only', 'a,0,2,0\nb,2,0,3\nc,0,3,0\n', PATH],
  ['rows in another order', ',a,b,c\nc,0,3,0\na,0,2,0\nb,2,0,3\n', PATH],
  ['a title, a margin and blanks', 'My ties,,,,\n,,,,\n,,a,b,c\n,a,,2,\n,b,,,3\n,c,,,\n', PATH],
  ['a lower triangle', ',a,b,c\na,0\nb,2,0\nc,0,3,0\n', PATH],
  ['totals', ',a,b,c,Total\na,0,2,0,2\nb,2,0,3,5\nc,0,3,0,3\nTotal,2,5,3,10\n', PATH],
  ['its labels last', 'c,b,a,\n0,2,0,a\n3,0,2,b\n0,3,0,c\n', PATH],
  ['a column of notes', ',a,b,c,note\na,0,2,0,new\nb,2,0,3,old\nc,0,3,0,old\n', PATH],
  ['a row of units', ',a,b,c\n,kg,kg,kg\na,0,2,0\nb,2,0,3\nc,0,3,0\n', PATH],
  ['no labels', '0 2 0\n2 0 3\n0 3 0\n', '1-2:2 2-3:3'],
  ['numbers as labels', ',0,1,2\n0,0,2,0\n1,2,0,3\n2,0,3,0\n', '0-1:2 1-2:3'],
  ['numbered columns', '0,1,2\n0,2,0\n2,0,3\n0,3,0\n', '0-1:2 1-2:3'],
  ["R's column names", '"","X1","a.b"\n"1",0,2\n"a-b",2,0\n', '1-a-b:2'],
  ['two modes', 'who,p,q,r\na,1,0,1\nb,0,1,0\n', 'a-p:1 a-r:1 b-q:1'],
  ['two bare modes', '1 0 0\n0 0 1\n', 'column 1-row 1:1 column 3-row 2:1'],
])('reads a matrix with %s', async (_, text, edges) => {
  const result = await read(text);
  expect([result.format, edgesOf(result)]).toEqual(['matrix', edges]);
});

test.each([
  ',source,target,weight\n0,1,2,5\n1,2,3,1\n2,1,3,1\n',
  'u,v,w\n1,2,5\n2,3,1\n1,3,1\n',
  'a,1,5\nb,2,4\nc,3,1\n',
])('leaves %j an edge list', async (text) => {
  expect((await read(text)).format).toBe('edge-list');
});

test('a symmetric pair counts once, and a kept diagonal entry half', async () => {
  const result = await read(',a,b\na,6,2\nb,2,0\n', { duplicates: 'sum', selfLoops: 'keep' });
  expect([edgesOf(result), [...result.network.nodeWeights]]).toEqual(['a-b:2', [3, 0]]);
});

test.each([
  [',a,b,c\na,0,2,0\nb,2,0,3\nc,0', 'Line 4 of the matrix has 1 entries, not 3'],
  [',a,b,c,d\na,0,2,0,1\nb,2,0,3,1\n', 'cut short'],
])('refuses the truncated matrix %j', async (text, cause) => {
  expect(await refusal(read(text))).toContain(cause);
});

test('a row of totals in an edge list is no node', async () => {
  const result = await read('from,to,weight\na,b,2\nb,c,3\nTotal,,5\n');
  expect([result.network.ids, noticeKinds(result)]).toEqual([['a', 'b', 'c'], ['skipped-totals']]);
});

test.each(['Tp53,TP53', 'Zo\u00eb,Zoe\u0308'])('warns that %s look alike', async (row) => {
  expect(noticeKinds(await read(`from,to\n${row}\n`))).toEqual(['similar-names']);
});

test('keeps the two sides of a KONECT network apart', async () => {
  expect(edgesOf(await read('% bip unweighted\n1 1\n2 1\n'))).toBe(
    'left 1-right 1:1 left 2-right 1:1',
  );
});

test.each(['2020-09-07', '07.09.2020', '9/7/2020'])('warns of the name %s', async (name) => {
  expect(noticeKinds(await read(`from,to\nKINA,${name}\n`))).toEqual(['date-like-names']);
});

test('reads the numbered columns of a wide matrix as labels', async () => {
  const ids = [...Array(800).keys()];
  const rows = ids.map((row) => ids.map((column) => Number(Math.abs(row - column) === 1)).join());
  const { network } = await read([ids.join(), ...rows].join('\n'));
  expect([network.ids.length, network.weights.length]).toEqual([800, 799]);
});
