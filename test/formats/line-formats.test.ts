import { expect, test } from 'vitest';
import { totalWeight } from '../../src-shared/network/statistics';
import { edgesOf, fixture, noticeKinds, read, refusal } from './reading';

const MM = '%%MatrixMarket matrix';
const readFixture = (extension: string) => read(fixture(`formats/triangle.${extension}`));

test.each([
  ['sif', 'sif', 3],
  ['gdf', 'gdf', 6],
  ['dot', 'dot', 6],
  ['paj', 'pajek', 6],
  ['dl', 'dl', 6],
  ['mtx', 'matrix-market', 6],
  ['graph', 'metis', 6],
])('reads a .%s triangle and lone node by content', async (extension, name, total) => {
  const { network, format } = await readFixture(extension);
  expect([format, network.ids.length, network.weights.length]).toEqual([name, 4, 3]);
  expect(totalWeight(network)).toBe(total);
});

test.each([
  ['a pp b c\nb pp c\n', 'a-b:1 a-c:1 b-c:1'],
  ['a,pp,b\nb,pp,c\n', 'a-b:1 b-c:1'],
  ['a b\tbinds\tc\nc\tbinds\td\nd\tbinds\ta b\n', 'a b-c:1 a b-d:1 c-d:1'],
  [
    'nodedef>name\n\'O\'Neil, P\'\n"x""y"\nedgedef>node1,node2\n\'O\'Neil, P\',"x""y"',
    'O\'Neil, P-x"y:1',
  ],
  ['graph { 007 -- 7 -- 1.0 -- 1 }', '007-7:1 1-1.0:1 1.0-7:1'],
  ['/* { */ DiGraph{ {a->b} -> subgraph s {c} [weight="2"] }', 'a-b:1 a-c:2 b-c:2'],
  ['graph { {edge [weight=5] a--b} b--c; nodes--edge1 }', 'a-b:5 b-c:1 edge1-nodes:1'],
  ['graph { subgraph s {a} subgraph s {b} c -- subgraph s {} }', 'a-c:1 b-c:1'],
  ['graph { "a" + "b":p:n -- "c\\\nd", "#e\\"" }', '#e"-ab:1 ab-cd:1'],
  ['*Vertices 3\n*Edgeslist\n1 2 3\n*Arcs :2 "r"\n2 3 0 [1-4]', '1-2:1 1-3:1 2-3:0'],
  ['*Vertices 3 1\n*Matrix\n2 3', '1-2:2 1-3:3'],
  ['*vertices 2\n0 a\n1 b\n*edges\n0 1 2', '0-1:2'],
  ['*Vertices 2\n1 a\n2 b\n*Edges\na b\n*Network two\n*Vertices 3\n*Edges\n1 3', '1-2:1'],
  ['dl n=3 format=upperhalf data:\n0 1 2\n0 3\n0', '1-2:1 1-3:2 2-3:3'],
  ['dl n=3 diagonal absent data:\n1 0 0 2 0 0', '1-2:1 2-3:2'],
  ['dl n=2 labels embedded\ndata:\na b\nb 4 0\na 0 4', '1-2:4'],
  ['dl n=2 nm=2\ndata:\n0 1 1 0\n0 5 5 0', '1-2:5'],
  ['dl n=3 format=nodelist1\nlabels embedded:\ndata:\na b c', '1-2:1 1-3:1'],
  ['dl nr=2, nc=2 format=edgelist2\ndata:\n1 1 3\n2 1', '1-3:3 2-3:1'],
  ['dl nr=1 nc=2 format=nodelist2\nrow labels embedded\ndata:\na 1 2', '1-2:1 1-3:1'],
  [`${MM} array real general\n2 3\n1\n0\n0\n2\n3\n0`, '1-3:1 1-5:3 2-4:2'],
  [`${MM} array integer symmetric\n3 3\n0\n1\n2\n0\n3\n0`, '1-2:1 1-3:2 2-3:3'],
  [`${MM} array real skew-symmetric\n3 3\n1\n-2\n3`, '1-2:1 1-3:-2 2-3:3'],
  ['%MatrixMarket matrix coordinate pattern symmetric\n% 3 3 2\n2 1\n3 1', '1-2:1 1-3:1'],
  ['*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n0 1', '1-2:1'],
  ['graph [ node [ id 1 ] node [ id 2 ] edge [ source 01 target 2.0 ] ]', '1-2:1'],
  ['graph [ edge [ source "01" target 1 ] ]', '01-1:1'],
  ['4 2\n3\n\n1 4\n3\n', '1-3:1 3-4:1'],
  ['2 1 111 2\n9 8 7 2 5\n9 8 7 1 5\n', '1-2:5'],
  ['graph { subgraph s {} edge [weight=4] subgraph s {a--b} }', 'a-b:4'],
  ['graph { a--b [key=0, weight=5] b--a [key=0, weight=2] }', 'a-b:2'],
  ['nodedef>name\n# a, b\n#t\nedgedef>node1,node2,weight\n#t,u,null\nu,v,2', '#t-u:1 u-v:2'],
  ['*Vertices 3\n*Arcslist\n-1 2', '1-2:1'],
  ['dl n=3 format=edgelist labels embedded data:\nAnn bo\nBO cy', '1-2:1 2-3:1'],
  ['dl n=3 labels embedded data:\nx x X\nx 0 1 0\nx 0 0 2\nX 0 0 0', '1-2:1 2-3:2'],
  ['dl title="n 9" n=2\ndata:\n0 1\n1 0', '1-2:1'],
  ['dl\nlabels embedded\nn=2 format=el1\ndata:\na b', '1-2:1'],
  ['dl n=3 data:\n0 1E+38 2\n0 0 3\n0 0 0', '1-3:2 2-3:3'],
  [`${MM} coordinate real general\n3 3 3\n1 2 1.5D+01\n1,3,2\n2 3 2,5`, '1-2:15 1-3:2'],
  [`% by hand\n${MM} coordinate pattern general\n3 3 1\n1 2`, '1-2:1'],
])('reads %j', async (text, edges) => expect(edgesOf(await read(text))).toBe(edges));

test.each([
  ['3 2\n1 2\n2 3\n', 'a.graph'],
  ['3 1\n1 2\n2 3\n', 'a'],
  ['1 2\n2 3\n', 'a.mtx'],
  ['a b 1\nb c 2\n', 'a.sif'],
  ['dl n\nn x\n', 'a'],
  ["graph b {'weight': 2}\n", 'a'],
])('leaves %j, named %s, to the edge lists', async (text, name) => {
  expect((await read(text, {}, name)).format).toMatch(/edge-list/);
});

test.each([
  ['graph {\na -- b', /DOT .* line 2: the file ends/],
  ['graph { a -- "b }', /string is never closed/],
  ['graph {a} graph {b}', /second graph/],
  [`graph ${'{'.repeat(5000)}`, /nest more than 100/],
  ['*Vertices 3\n1 a', /Pajek .* after 1 of 3/],
  ['*Vertices 2\n*Matrix\n0 1 1', /3 of 4 entries/],
  ['*Vertices 1000000000', /more than 10,000,000 nodes/],
  ['dl n=1000000000 data:', /more than 10,000,000 nodes/],
  ['dl n=2 data:\n0 1 1', /DL .* line 2: the file ends/],
  ['dl n=2 data:\n0 1 1 0 1', /more entries/],
  [`${MM} coordinate real general\n3 3 2\n1 2 1`, /ends early/],
  [`${MM} coordinate complex general\n`, /complex/],
  [`${MM} coordinate real general\n1000000000 1000000000 0`, /more than 10,000,000 nodes/],
  ['p min 2 1\na 1 2 0 5 7', /flow problem/],
  ['9 9\n2 3 4\n1\n1 4\n', /METIS .* after 3 of 9/],
  [`${MM} coordinate real symmetric\n2 3 1\n2 1 1`, /must be square/],
  ['dl n=3 format=nodelist1b data:\n2 2\n3\n0', /line 2: .* count of neighbours/],
])('refuses %j', async (text, cause) => expect(await refusal(read(text))).toMatch(cause));

test('keeps labels and attributes', async () => {
  const [gdf, dot, pajek, dl] = await Promise.all(['gdf', 'dot', 'paj', 'dl'].map(readFixture));
  expect(gdf.network.labels).toEqual(['Lee, A.', 'B', 'C', 'D']);
  expect(gdf.network.attributes).toEqual([{ name: 'age', values: [31, null, 4, 5] }]);
  expect(dot.network.labels).toEqual(['a', 'b', 'c', 'D']);
  expect(pajek.network.labels).toEqual(['a a', 'b', '3', '4']);
  expect(pajek.network.attributes).toContainEqual({ name: 'side', values: [1, 1, 2, 2] });
  expect(dl.network.labels).toEqual(['a', 'b', 'c c', 'd']);
});

test('a kept diagonal entry adds half, and a rectangular matrix gets a notice', async () => {
  const square = await read(`${MM} coordinate real general\n2 2 1\n1 1 6`, { selfLoops: 'keep' });
  expect([...square.network.nodeWeights]).toEqual([3, 0]);
  expect(noticeKinds(await read(`${MM} array real general\n1 2\n1 1`))).toContain(
    'guessed-endpoints',
  );
});

test.each([
  ['graph { a--b [label=5] }', 'unused-columns'],
  ['*Vertices 4\n*Edges\n1 2 3 4', 'extra-cells'],
  ['dl n=2 format=edgelist1 data:\n1 2 0,5', 'extra-cells'],
  ['dl nr=2 nc=2 data:\n0 1 1 0', 'guessed-endpoints'],
  ['dl n=2 format=el1 labels embedded data:\na b\nA b', 'matched-ids'],
  [`${MM} coordinate real general\n2 2 1\n1 2 3 4`, 'extra-cells'],
])('%j gets the notice %s', async (text, kind) => {
  expect(noticeKinds(await read(text))).toContain(kind);
});

test('a METIS edge counts once, and one that only one end lists gets a notice', async () => {
  const options = { format: 'metis', duplicates: 'sum' } as const;
  const sound = await read('3 2 1\n2 5\n1 5 3 7\n2 7\n', options);
  expect([edgesOf(sound), noticeKinds(sound)]).toEqual(['1-2:5 2-3:7', []]);
  expect(noticeKinds(await read('3 1\n2\n\n1\n', options))).toEqual(['one-sided-edges']);
});
