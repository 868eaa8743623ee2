import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { toProblem } from '../../src-shared/problem';
import { optimumOf, recount } from '../support/brute-force';
import { graphOf, randomGraph } from '../support/graphs';
import { written } from './written';

const highs = await loadHighs();

function solveLp(text: string): { value: number; members: number[] } {
  const { Status, ObjectiveValue, Columns } = highs.solve(text, { mip_rel_gap: 0 });
  expect(Status).toBe('Optimal');
  const members = Object.entries(Columns)
    .filter(([name, column]) => name.startsWith('x') && 'Primal' in column && column.Primal > 0.5)
    .map(([name]) => Number(name.slice(1)) - 1);
  return { value: ObjectiveValue, members };
}

it.each(['unweighted', 'signed', 'negative', 'fractional', 'node weights', 'stepless', 'huge'])(
  'is solved by HiGHS to the optimum: %s',
  (weighting) => {
    for (const k of [1, 4, 6, 8]) {
      const graph = randomGraph(weighting, 8, k);
      const optimum = optimumOf(toProblem(graph, k));
      const { value, members } = solveLp(written('.lp', graph, { k }));
      expect(members).toHaveLength(k);
      for (const found of [value, recount(graph, members).value]) {
        expect(Math.abs(found - optimum)).toBeLessThan(1e-5 * Math.max(1, Math.abs(optimum)));
      }
    }
  },
);

it('has an objective even if nothing has weight', () => {
  const { value, members } = solveLp(written('.lp', graphOf([0, 0, 0], [[0, 1, 0]]), { k: 2 }));
  expect([value, members.length]).toEqual([0, 2]);
});

it('keeps any name inside its comment, and whole', () => {
  const names = ['a\nEnd', 'b\r x1 = 0', '*\\ /* "c"', 'é\u2028\u0085\0😀', ' End'.repeat(500)];
  const graph = randomGraph('signed', names.length, 3);
  const text = written('.lp', graph, { k: 3 }, names);
  const withoutComments = (file: string): string => file.replace(/^\\.*\n/gm, '');
  expect(withoutComments(text)).toBe(withoutComments(written('.lp', graph, { k: 3 })));
  expect(text.split('\n').filter((line) => !/^[ -)+-~]{0,255}$/.test(line))).toEqual([]);
  const comments = text.replaceAll('\n\\+', '').matchAll(/^\\ x\d+ (.*)$/gm);
  expect(Array.from(comments, (match): unknown => JSON.parse(match[1]))).toEqual(names);
  expect(solveLp(text).value).toBeCloseTo(optimumOf(toProblem(graph, 3)), 4);
});
