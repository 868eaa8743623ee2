import { expect, test } from 'vitest';
import { edgesOf, noticeKinds, noticeOf, read, refusal } from './reading';

const graph = (body: string) => `Creator "test"\ngraph [\n${body}\n]\n`;
const edges = (first: string, second: string) =>
  graph(`node [ id 1 ] node [ id 2 ] node [ id 3 ]
    edge [ source 1 target 2 ${first} ]
    edge [ source 2 target 3 ${second} ]`);

test('keeps ids, labels and attributes, but not nested lists', async () => {
  const { network, format } = await read(
    graph(`# a comment
      edge [ source 5 target 9 ]
      node [ id 5 label "A" size 2 code "007" graphics [ id 77 x 1 ] ]
      node [ id 9 ]`),
  );
  expect([format, network.ids, network.labels]).toEqual(['gml', ['5', '9'], ['A', '9']]);
  expect(network.attributes).toEqual([
    { name: 'size', values: [2, null] },
    { name: 'code', values: ['007', null] },
  ]);
});

test.each([
  ['"R&amp;D &#233; & co"', 'R&D é & co'],
  ['"a [b] # c"', 'a [b] # c'],
  ['"two\nlines"', 'two\nlines'],
  ['"say \\"hi\\" now"', 'say "hi" now'],
  ['"C:\\" note "x"', 'C:\\'],
])('reads the label %s', async (text, label) => {
  expect((await read(graph(`node [ id 1 label ${text} ]`))).network.labels).toEqual([label]);
});

test.each([
  ['', '', {}, '1-2:1 2-3:1'],
  ['value 4', '', {}, '1-2:4 2-3:1'],
  ['value 4 weight 0', 'weight -2', {}, '1-2:0 2-3:-2'],
  ['Weight 2', 'weight 5', {}, '1-2:2 2-3:5'],
  ['weight NAN', 'weight 5', {}, '2-3:5'],
  ['weight 2 cost 8', 'cost 9', { weight: 'cost' }, '1-2:8 2-3:9'],
  ['weight 2', 'weight 5', { unweighted: true }, '1-2:1 2-3:1'],
])('weighs edges with %j and %j under %j', async (first, second, options, expected) => {
  expect(edgesOf(await read(edges(first, second), options))).toBe(expected);
});

test('creates an undeclared node and skips an edge without an end', async () => {
  const result = await read(graph('node [ id 1 ]\nedge [ source 1 target 2 ]\nedge [ source 1 ]'));
  expect(edgesOf(result)).toBe('1-2:1');
  expect(noticeOf(result, 'undeclared-nodes')?.examples).toEqual(['2']);
  expect(noticeOf(result, 'broken-records')?.examples[0]).toMatch(/^line 5/);
});

test('reports a repeated id and options for tables', async () => {
  const result = await read(graph('node [ id 1 ] node [ id 1 ]'), { source: 'a' });
  expect(noticeKinds(result)).toEqual(['repeated-nodes', 'ignored-option']);
});

test.each([
  ['graph [\nnode [ id 1', {}, /line 2: the file ends before "node \[" is closed/],
  [graph('node [ id ]'), {}, /line 3: "id" has no value/],
  [graph('node [ label "x ]'), {}, /string that starts on line 3/],
  [graph('a [ '.repeat(200)), {}, /nest more than 100/],
  [graph('node [ id 1 ]').repeat(2), {}, /second GML graph/],
  [edges('kind "x"', ''), { weight: 'kind' }, /"kind" holds no numbers/],
  [edges('', ''), { weight: 'cost' }, /No edge has the attribute "cost"/],
])('refuses malformed GML, case %#', async (text, options, cause) => {
  expect(await refusal(read(text, options))).toMatch(cause);
});
