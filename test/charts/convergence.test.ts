import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convergenceChart } from '../../src-shared/charts/convergence';
import type { Chart } from '../../src-shared/charts/marks';
import { chartToSvg } from '../../src-shared/charts/svg';

const SIZE = { width: 320, height: 200 };
const COLORS = { text: 'grey', grid: 'silver' };

type Row = [seconds: number, value: number | null, upperBound: number];

const seriesOf = (rows: Row[], label = 'Run', color = 'blue') => ({
  label,
  color,
  trace: rows.map(([seconds, value, upperBound]) => ({ seconds, value, upperBound })),
});
const chartOf = (rows: Row[]) => convergenceChart([seriesOf(rows)], SIZE, COLORS);
const dotsOf = ({ marks }: Chart) => marks.filter((mark) => mark.type === 'dot');
const textsOf = ({ marks }: Chart) => marks.filter((mark) => mark.type === 'text');

it('ends each curve at the height that the axis gives its level', () => {
  const chart = chartOf([
    [0, 10, 50],
    [4, 20, 40],
  ]);
  const heightOf = (label: string) => textsOf(chart).find(({ text }) => text === label)!.at[1];
  const [bound, value] = dotsOf(chart);
  expect(bound.at[1]).toBeLessThan(value.at[1]);
  expect(Math.abs(bound.at[1] - heightOf('40'))).toBeLessThan(5);
  expect(Math.abs(value.at[1] - heightOf('20'))).toBeLessThan(5);
  expect(chart.description).toContain(
    'the best found went from 10 to 20 and the proven limit went from 50 to 40',
  );
});

it('keeps a wild first bound from flattening the gap, and does not draw it at a false level', () => {
  const chart = chartOf([
    [0, 400, 90_000],
    [1, 405, 420],
    [2, 408, 412],
  ]);
  const [bound, value] = dotsOf(chart);
  expect(value.at[1] - bound.at[1]).toBeGreaterThan(15);
  const curve = chart.marks.filter((mark) => mark.type === 'line').find(({ dash }) => dash)!;
  expect(curve.points[0][0]).toBeCloseTo(textsOf(chart).find(({ text }) => text === '1 s')!.at[0]);
});

it('shows the last bound of a proof that came in one step', () => {
  const chart = chartOf([
    [0, 21, 36],
    [1, 21, 21],
  ]);
  expect(textsOf(chart).map(({ text }) => text)).toContain('35');
});

it('draws only the limit of a run that has no set', () => {
  const chart = chartOf([[1, null, 7.5]]);
  expect(dotsOf(chart)).toHaveLength(1);
  expect(chartToSvg(chart)).not.toContain('Best found');
});

it('overlays runs in their own colours, and keeps their names as text', () => {
  const runs = [seriesOf([[1, 3, 4]], '<img src=x>&', 'red'), seriesOf([[2, 5, 5]]), seriesOf([])];
  const chart = convergenceChart(runs, SIZE, COLORS);
  expect(dotsOf(chart).map(({ color }) => color)).toEqual(['red', 'red', 'blue', 'blue']);
  expect(chartToSvg(chart)).toContain('>&lt;img src=x&gt;&amp;</text>');
  expect(chartToSvg(chart)).not.toContain('<img');
});

it('stays inside its frame for any trace', () => {
  const steps = fc.array(fc.tuple(fc.nat(50), fc.nat(50), fc.nat(5000)), { maxLength: 8 });
  const property = fc.property(steps, fc.constantFrom(1e-9, 1, 1e9), (rows, unit) => {
    let now = 0;
    const { marks } = chartOf(
      rows.map(([wait, value, gap]) => [
        (now += wait),
        (value - 9) * unit,
        (value - 9 + gap) * unit,
      ]),
    );
    for (const [x, y] of marks.flatMap((mark) => ('at' in mark ? [mark.at] : mark.points))) {
      expect(x >= 0 && x <= SIZE.width && y >= 0 && y <= SIZE.height).toBe(true);
    }
  });
  fc.assert(property, { seed: 1 });
});
