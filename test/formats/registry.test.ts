import { expect, test } from 'vitest';
import { edgesOf, read, refusal } from './reading';

test.each([
  ['graph [ node [ id 1 ] ]', 'a.csv', 'gml'],
  ['p edge 2 0', 'a.txt', 'dimacs'],
  ['from,to\na,b\n', 'a.gml', 'edge-list'],
  ['c d\nc e\np q\n', 'a', 'edge-list'],
  ['1 2 1\n2 3 1\n1 3 1\n', 'a', 'edge-list'],
  // Has the header and the count of numbers of a weighted METIS file.
  ['4 3 1\n1 2 1\n1 3 1\n1 4 1\n2 3 1\n', 'a', 'edge-list'],
  ['a b {}\n', 'a', 'networkx-edge-list'],
])('recognises %j, named %s, as %s', async (text, name, format) => {
  expect((await read(text, {}, name)).format).toBe(format);
});

test.each([
  ['a web page', '<!DOCTYPE html>\n<p>Not found</p>'],
  ['a table of nodes', 'Id,Label\n1,a\n2,b\n'],
])('names %s instead of misreading it', async (description, text) => {
  expect(await refusal(read(text))).toContain(`looks like ${description},`);
});

test('--format overrides recognition, by name or alias', async () => {
  expect(edgesOf(await read('a pp b\nb pp c\n', { format: 'CSV' }))).toBe('a-pp:1 b-pp:1');
  expect(await refusal(read('a b', { format: 'xyz' }))).toMatch(/"xyz" is not one of gml, /);
});
