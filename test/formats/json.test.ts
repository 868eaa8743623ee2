import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../src-shared/formats/json/parse';
import { NoticeLog } from '../../src-shared/network/notices';
import { edgesOf, noticeKinds, read, refusal } from './reading';

/** Nodes and one link, all given as JSON text. */
function linked(key: string, nodes: string[], source: string, target: string): string {
  const list = nodes.map((node) => `{"${key}":${node}}`).join();
  return `{"nodes":[${list}],"edges":[{"source":${source},"target":${target}}]}`;
}
const BIG = ['9007199254740992', '9007199254740993'];

test.each([
  ['positions', linked('name', ['"a"', '"b"'], '0', '1'), 'a-b:1', []],
  ['positions from 1', linked('name', ['"a"', '"b"'], '1', '2'), 'a-b:1', ['guessed-endpoints']],
  ['namesakes', linked('name', ['"a"', '"a"'], '0', '1'), '0-1:1', []],
  ['names', linked('name', ['"a"', '"b"'], '"a"', '"b"'), 'a-b:1', []],
  ['positions despite ids', linked('id', ['"a"', '"b"'], '0', '1'), 'a-b:1', ['guessed-endpoints']],
  [
    'ids that could be positions',
    linked('id', ['2', '0', '1'], '0', '1'),
    '0-1:1',
    ['guessed-endpoints'],
  ],
  ['large ids', linked('id', BIG, BIG[0], BIG[1]), `${BIG.join('-')}:1`, []],
  ['1 and "1" as two nodes', linked('id', ['1', '"1"'], '1', '"1"'), '"1"-1:1', ['split-ids']],
  ['1 for "1"', linked('id', ['"1"', '"b"'], '1', '"b"'), '1-b:1', ['matched-ids']],
  ['tuples', linked('id', ['[0,0]', '[0,1]'], '[0,0]', '[0,1]'), '(0, 0)-(0, 1):1', []],
  ['nodes as ends', linked('id', ['"a"', '"b"'], '{"id":"a"}', '{"id":"b"}'), 'a-b:1', []],
  [
    'graphology',
    '{"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"source":"a","target":"b","attributes":{"weight":3}}]}',
    'a-b:3',
    [],
  ],
  [
    'adjacency, each edge once',
    '{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b","weight":2}],[{"id":"a","weight":2}]]}',
    'a-b:2',
    [],
  ],
  ['NaN', '{"links":[["a","b",2],["b","c",NaN]]}', 'a-b:2', ['mended-markup', 'broken-records']],
  [
    'one list of elements',
    '[{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"source":"a","target":"b"}}]',
    'a-b:1',
    [],
  ],
])('reads %s', async (_, text, edges, notices) => {
  const result = await read(text);
  expect([edgesOf(result), noticeKinds(result)]).toEqual([edges, notices]);
});

test.each([
  ['{"nodes":[\n{"id":1},\r\n{"id" 2}]}', /JSON, line 3: expected a colon/],
  ['{"nodes":[\n{"id":1}', /line 2: the file is cut short/],
  ['{"nodes":[{"id":1}],"ties":[]}', /no list of "links"/],
  ['// birds\n{"links":[["a","b"]]}', /JSON, line 1: expected a value at "\/\/ birds/],
  ["{'links': [['a', 'b']]}", /a name in double quotes/],
  ['['.repeat(300), /nest more than 200/],
  ['[{"nodes":[]},{"status":[{"success":false,"error":"disk"}]}]', /failure \("disk"\)/],
])('refuses bad JSON, case %#', async (text, message) => {
  expect(await refusal(read(text))).toMatch(message);
});

test('refuses endless JSON', async () => {
  const spaces = ' '.repeat(1 << 20);
  async function* endless() {
    for (;;) yield spaces;
  }
  expect(await refusal(parseJson(endless(), new NoticeLog()))).toMatch(/200 million characters/);
});

test('parses what JSON.parse does', async () => {
  const plain = (_: string, value: unknown) => {
    if (typeof value === 'bigint') return Number(value);
    return value instanceof Map ? Object.fromEntries(value) : value;
  };
  const property = fc.asyncProperty(fc.json({ stringUnit: 'binary' }), async (text) => {
    async function* chunks() {
      yield text;
    }
    const parsed = await parseJson(chunks(), new NoticeLog());
    expect(JSON.stringify(parsed, plain)).toBe(JSON.stringify(JSON.parse(text)));
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test('refuses nodes that each have an attribute of their own, before the table is filled', async () => {
  const nodes = Array.from({ length: 10_001 }, (_, id) => ({ id, [`a${id}`]: 1 }));
  expect(await refusal(read(JSON.stringify({ nodes, links: [] })))).toMatch(/attribute cells/);
});
