import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gunzip } from '../../src-main/files/gunzip';
import { InputError } from '../../src-shared/errors';
import { readNetwork } from '../../src-shared/formats/read';
import { forEachLine } from '../../src-shared/formats/text/lines';
import { edgesOf, fixture, fixtureTable, noticeOf, read } from './reading';

type Edge = [source: string, target: string, weight: number];

const SETTINGS = { seed: 2, numRuns: 150 };
const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
const weight = fc.integer({ min: -40, max: 40 }).map((quarters) => quarters / 4);
const edgesAmong = (...names: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.constantFrom(...names), weight), {
    minLength: 1,
  });

function* cut(bytes: Uint8Array, sizes: number[]) {
  for (let start = 0, i = 0; start < bytes.length; i++) {
    yield bytes.subarray(start, (start += sizes[i % sizes.length]));
  }
}

function expectedEdges(edges: Edge[]) {
  const heaviest = new Map<string, number>();
  for (const [source, target, weight] of edges) {
    const pair = [source, target].sort().join('-');
    if (source !== target) heaviest.set(pair, Math.max(weight, heaviest.get(pair) ?? -Infinity));
  }
  return Array.from(heaviest, (entry) => entry.join(':'))
    .sort()
    .join(' ');
}

const table = (delimiter: string) => (edges: Edge[]) => [
  ['source', 'target', 'weight'].join(delimiter),
  ...edges.map((edge) =>
    edge.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(delimiter),
  ),
];
const gml = (edges: Edge[]) => [
  'graph [',
  ...edges.map((edge) => {
    const [source, target, weight] = edge.map((cell) => String(cell).replaceAll('"', '&quot;'));
    return `edge [ source "${source}" target "${target}" weight ${weight} ]`;
  }),
  ']',
];
const dimacs = (edges: Edge[]) => [
  `p edge 4 ${edges.length}`,
  ...edges.map((edge) => `e ${edge.join(' ')}`),
];
const awkward = edgesAmong('é', '蛋白', '🧬', 'a, b', 'x;y', 'say "hi"', '007', '7', '#tag', 'NA');

test.each([
  ['CSV', table(','), awkward],
  ['TSV', table('\t'), awkward],
  ['GML', gml, awkward],
  ['DIMACS', dimacs, edgesAmong('1', '2', '3', '4')],
])('%s reads the same with any chunks, line ends, encoding and gzip', async (_, write, edges) => {
  const encoding = fc.constantFrom('utf8' as const, 'utf16le' as const);
  const saving = fc.record({ lineEnd, chunkSizes, encoding, isGzip: fc.boolean() });
  const property = fc.asyncProperty(edges, saving, async (listed, saved) => {
    const mark = saved.encoding === 'utf8' ? '' : '\uFEFF';
    const bytes = Buffer.from(mark + write(listed).join(saved.lineEnd), saved.encoding);
    const chunks = cut(saved.isGzip ? gzipSync(bytes) : bytes, saved.chunkSizes);
    expect(edgesOf(await readNetwork({ name: 'file', gunzip, chunks }, {}))).toBe(
      expectedEdges(listed),
    );
  });
  await fc.assert(property, { ...SETTINGS, numRuns: 60 });
});

test('lines of two numbers give the same edges and line numbers as any others', async () => {
  const edges = edgesAmong('0', '00', '7', '07', '10', '999999', '1000000', '1x', '-1');
  const ends = fc.array(lineEnd, { minLength: 1 });
  const property = fc.asyncProperty(edges, ends, chunkSizes, async (listed, lineEnds, sizes) => {
    const lines = ['from,to', ...listed.map(([source, target]) => `${source},${target}`), 'lone,'];
    const text = lines.map((line, i) => line + lineEnds[i % lineEnds.length]).join('');
    const result = await readNetwork(
      { name: 'file', gunzip, chunks: cut(Buffer.from(text), sizes) },
      {},
    );
    expect(edgesOf(result)).toBe(expectedEdges(listed.map(([a, b]) => [a, b, 1])));
    expect(noticeOf(result, 'lone-nodes')?.examples).toEqual([`line ${lines.length}: lone`]);
  });
  await fc.assert(property, SETTINGS);
});

test('lines are split alike wherever the chunks end', async () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', '\r', '\n'), maxLength: 4 }));
  const property = fc.asyncProperty(pieces, async (chunks) => {
    const expected = chunks.join('').split(/\r\n?|\n/);
    if (expected.at(-1) === '') expected.pop();
    const lines: string[] = [];
    await forEachLine(chunks, (line, number) => (lines[number - 1] = line));
    expect(lines).toEqual(expected);
  });
  await fc.assert(property, SETTINGS);
});

test('a mutated file gives a sound network or a one-line refusal', async () => {
  const samples = fixtureTable('inputs/EXPECTED.tsv').map(({ file }) => fixture(`inputs/${file}`));
  samples.push(Buffer.from('p edge 3 2\nn 1 4\ne 1 2 5\ne 2 3 6\n'), gzipSync('1 2\n2 3\n'));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"[]#,;\t\r\n -.e0\\')));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.array(byte, { maxLength: 3 })));
  const property = fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, changes) => {
    const bytes = [...sample];
    for (const [at, removed, added] of changes) bytes.splice(at % sample.length, removed, ...added);
    const outcome = await read(Uint8Array.from(bytes)).catch((error: Error) => error);
    if (outcome instanceof Error) {
      expect(outcome).toBeInstanceOf(InputError);
      expect(outcome.message).toMatch(/^file: [^\r\n]+\.$/);
      return;
    }
    const { ids, sources, targets, weights } = outcome.network;
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids).not.toContain('');
    expect(weights.every(Number.isFinite)).toBe(true);
    expect(sources.every((node, e) => node < targets[e] && targets[e] < ids.length)).toBe(true);
  });
  await fc.assert(property, { ...SETTINGS, numRuns: 1500 });
});
