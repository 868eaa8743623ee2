import { describe, expect, test } from 'vitest';
import { edgesOf, noticeKinds, noticeOf, read, refusal } from './reading';

const WEIGHTED = 'a-b:1.5 b-c:2';
const PLAIN = 'a-b:1 b-c:1';

describe('layout', () => {
  test.each([
    ['commas', 'a,b,1.5\nb,c,2\n'],
    ['tabs', 'a\tb\t1.5\nb\tc\t2'],
    ['bars', 'a|b|1.5\nb|c|2\n'],
    ['runs of spaces', '  a   b 1.5\nb c    2 \n'],
    ['semicolons and decimal commas', 'a;b;1,5\nb;c;2\n'],
    ['spaces and decimal commas', 'a b 1,5\nb c 2\n'],
    ['quotes', '"a","b","1.5"\n"b", "c" ,2\n'],
    ['the hint of Excel', 'sep=;\nfrom;to;weight\na;b;1.5\nb;c;2\n'],
    ['comments', '# one\n% two\na b 1.5 # three\n\nb c 2\n'],
    ['a header in a comment', '# from\tto\tyear\tscore\na\tb\t1999\t1.5\nb\tc\t2001\t2\n'],
    ['a title', 'My network\n\nsource,target,weight\na,b,1.5\nb,c,2\n'],
    ['a padded title and no header', 'My network\t\t\n\t\t\na\tb\t1.5\nb\tc\t2\n'],
    ['a header of two rows', 'Ends,,Values\nSource,Target,Weight\na,b,1.5\nb,c,2\n'],
    ['a repeated header', 'from,to,weight\na,b,1.5\nfrom,to,weight\nb,c,2\n'],
    ['a Markdown fence', '```csv\na,b,1.5\nb,c,2\n```\n'],
    ['columns in any order', 'WEIGHT,Target,Source\n1.5,b,a\n2,c,b\n'],
    ['the index of pandas', ',source,target,weight\n0,a,b,1.5\n1,b,c,2\n'],
    ['the row names of R', '"from" "to" "weight"\n"1" "a" "b" 1.5\n"2" "b" "c" 2\n'],
    ['empty rows and columns', ',source,target,weight,\n,,,,\n,a,b,1.5,\n,b,c,2,\n'],
    ['the end-of-file mark of DOS', 'a b 1.5\r\nb c 2\r\n\x1a'],
    ['the dictionaries of networkx', "a b {'weight': 1.5}\nb c {'weight': np.int64(2)}\n"],
  ])('reads a table with %s', async (_, text) => {
    const result = await read(text);
    expect(edgesOf(result)).toBe(WEIGHTED);
    expect(result.network.ids).toHaveLength(3);
    expect(result.weighted).toBe(true);
  });

  test.each([
    'Source,Target',
    'protein1,protein2',
    'gene_a,gene_b',
    'FromNodeId,ToNodeId',
    'node from,node to',
    'sourceid,targetid',
    'Bait Gene,Prey Gene',
    'u,v',
  ])('knows the header %s', async (header) => {
    expect(edgesOf(await read(`${header}\na,b\nb,c\n`))).toBe(PLAIN);
  });

  test('says when a first row might be a header', async () => {
    const result = await read('left,right\na,b\nb,c\n');
    expect(edgesOf(result)).toBe(`${PLAIN} left-right:1`);
    expect(noticeKinds(result)).toEqual(['guessed-header']);
  });

  test('skips a title of one word above numbered nodes', async () => {
    const result = await read('Network,,\n1,2,1.5\n2,3,2\n');
    expect([edgesOf(result), result.network.ids.length]).toEqual(['1-2:1.5 2-3:2', 3]);
  });

  test('splits a row that has a space in place of its tab', async () => {
    const result = await read('1\t2\n2\t3\n3 4\n4\t5\n');
    expect(edgesOf(result)).toBe('1-2:1 2-3:1 3-4:1 4-5:1');
    expect(noticeOf(result, 'mixed-delimiters')?.examples).toEqual(['line 3: 3 4']);
  });

  test('takes that row for a lone node where names have spaces', async () => {
    const { network } = await read('Ann Lee\tBo\nBo\tCy\nDi Fox\n');
    expect(network.ids).toEqual(['Ann Lee', 'Bo', 'Cy', 'Di Fox']);
  });
});

describe('names', () => {
  test.each([
    ['7 007\n7 7.0\n1e3 1000\n', ['7', '007', '7.0', '1e3', '1000']],
    ['0 999999\n1000000 00\n0 00\n', ['0', '999999', '1000000', '00']],
    ['__proto__,NA\nNA,na\n', ['__proto__', 'NA', 'na']],
    ['from,to\n"Lee, A.","say ""hi"""\n', ['Lee, A.', 'say "hi"']],
    ['from,to\n"x\n1,2\ny",b\n', ['x\n1,2\ny', 'b']],
    ['from,to\n#tag,b\n# a comment\n', ['#tag', 'b']],
    ['node1,node2\nnode2,node3\n', ['node1', 'node2', 'node3']],
    ['from,to\na,b\nc,\n', ['a', 'b', 'c']],
    ['c,\na,b\nb,d\n', ['c', 'a', 'b', 'd']],
  ])('keeps those of %j', async (text, ids) => {
    const { network } = await read(text);
    expect(network.ids).toEqual(ids);
    expect(network.labels).toEqual(ids);
  });
});

describe('weights', () => {
  test.each(['weight', 'Score', 'confidence', 'value', 'combined_score', 'edgeWeight'])(
    'takes the column %s',
    async (name) => {
      expect(edgesOf(await read(`from,to,n,${name}\na,b,7,1.5\nb,c,8,2\n`))).toBe(WEIGHTED);
    },
  );

  test.each(['id', 'year', 'is_scored', 'p_value', 'score_date', 'in_screen_1'])(
    'leaves the column %s, and says so',
    async (name) => {
      const result = await read(`from,to,${name}\na,b,5\nb,c,6\n`);
      expect([edgesOf(result), result.weighted]).toEqual([PLAIN, false]);
      expect(noticeOf(result, 'unused-columns')?.examples).toEqual([name]);
    },
  );

  test('leaves a column that is mostly empty', async () => {
    expect((await read('from,to,score\na,b,5\nb,c,\nc,d,\n')).weighted).toBe(false);
  });

  test.each([
    ['0', 0],
    ['-2.5', -2.5],
    ['−3', -3],
    ['1e-9', 1e-9],
    ['+1E9', 1e9],
    ['.5', 0.5],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1 234', 1234],
  ])('reads %s', async (text, weight) => {
    expect(edgesOf(await read(`from\tto\tweight\na\tb\t${text}\n`))).toBe(`a-b:${weight}`);
  });

  test.each([
    ['a\tb\t1,234', 1234],
    ['a;b;1,234', 1.234],
    ['a;b;1.234', 1.234],
  ])('says how it took the ambiguous %j', async (text, weight) => {
    const result = await read(text);
    expect(edgesOf(result)).toBe(`a-b:${weight}`);
    expect(noticeKinds(result)).toContain('assumed-number-style');
  });
});

describe('broken records', () => {
  test.each(['x,y,', 'x,y,NaN', 'x,y,Infinity', 'x,y,1e999', 'x,y,0x1F', ',y,1', 'x,y,1,5'])(
    'skips %s and gives its line',
    async (row) => {
      const result = await read(`from,to,weight\na,b,1.5\n${row}\nb,c,2\n`);
      expect(edgesOf(result)).toBe(WEIGHTED);
      expect(noticeOf(result, 'broken-records')?.examples).toEqual([
        expect.stringMatching(/^line 3: /),
      ]);
    },
  );

  test.each([
    ['from,to,weight\na,b,1\nb,c,x\nc,d,y\n', /Most records are broken \(2 of 3\).*line 3/],
    ['a,b\n"x,b\nb,c\n', /quote that opens on line 2/],
    ['from,to\n', /header, but no rows/],
    ['a\nb\n', /No edges were found/],
    ['a b 1e308\nb c 1e308\n', /too large/],
  ])('refuses %j', async (text, cause) => expect(await refusal(read(text))).toMatch(cause));
});

describe('options', () => {
  const TABLE = 'kind,left,right,n,weight\nx,a,b,1.5,7\ny,b,c,2,8\n';
  const ENDS = { source: 'left', target: 'right' };

  test.each([
    [ENDS, 'a-b:7 b-c:8'],
    [{ source: 'LEFT', target: 'Right', weight: 'N' }, WEIGHTED],
    [{ source: '2', target: '3', weight: '4' }, WEIGHTED],
    [{ ...ENDS, unweighted: true }, PLAIN],
    [{ ...ENDS, minWeight: 8 }, 'b-c:8'],
    [{ ...ENDS, minWeight: 8, unweighted: true }, 'b-c:1'],
  ])('%j', async (options, edges) => expect(edgesOf(await read(TABLE, options))).toBe(edges));

  test.each([
    [{ ...ENDS, weight: 'kind' }, /^file: There are no numbers in the column "kind": [^.]*\.$/],
    [{ weight: 'mass' }, /no column "mass": the columns are kind, left, right, n, weight/],
    [{ source: 'left', target: 'left' }, /different columns/],
  ])('refuses %j', async (options, cause) => {
    expect(await refusal(read(TABLE, options))).toMatch(cause);
  });

  test('--unweighted keeps a row whose weight is broken', async () => {
    expect(edgesOf(await read('from,to,weight\na,b,x\nb,c,\n', { unweighted: true }))).toBe(PLAIN);
  });

  test('--duplicates sum counts the repeats of an unweighted list', async () => {
    const result = await read('1 2\n2 1\n2 3\n', { duplicates: 'sum' });
    expect([edgesOf(result), result.weighted]).toEqual(['1-2:2 2-3:1', true]);
  });

  test('previews the roles of the columns', async () => {
    const { table } = await read(TABLE, ENDS);
    const roles = table?.columns.map(({ role }) => role);
    expect(roles).toEqual(['ignored', 'source', 'target', 'ignored', 'weight']);
  });
});
