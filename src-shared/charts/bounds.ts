import { scaleSymlog } from 'd3-scale';
import { textWidth } from '../drawing/text-width';
import { formatNumber } from '../wording/numbers';
import { FONT_SIZE } from './marks';
import type { Chart, ChartColors, Mark, Size } from './marks';

export interface BoundRow {
  label: string;
  /** Null while there is none. */
  bound: number | null;
  /** The bound as it is written. */
  text: string;
  color: string;
}

const ROW_HEIGHT = 19;
const AXIS_HEIGHT = 20;
const GAP = 10;
/** The axis is logarithmic over so many powers of ten at most, and linear below them. */
const MOST_DECADES = 6;

export function boundsChartHeight(rows: number): number {
  return rows * ROW_HEIGHT + AXIS_HEIGHT;
}

/** A dot plot of how far each bound lies above the best set. */
export function boundsChart(
  rows: BoundRow[],
  best: number,
  size: Size,
  colors: ChartColors,
): Chart {
  // A percentage of a total that is not positive would mislead.
  const [unit, suffix] = best > 0 ? [best / 100, '%'] : [1, ''];
  const excesses = rows.map(({ bound }) => Math.max(0, (bound ?? best) - best) / unit);
  const largest = Math.max(1, ...excesses);
  const decades = decadesOf(excesses, largest);
  const left = GAP + Math.max(...rows.map(({ label }) => textWidth(label, FONT_SIZE)));
  const right = size.width - GAP - Math.max(...rows.map(({ text }) => textWidth(text, FONT_SIZE)));
  const x = scaleSymlog([0, largest], [left, right]).constant(decades[decades.length - 1] / 2);
  const bottom = size.height - AXIS_HEIGHT;
  const writing = { type: 'text', color: colors.text } as const;

  const marks: Mark[] = [];
  const labelled: [from: number, to: number][] = [];
  for (const tick of [0, ...decades]) {
    const color = tick === 0 ? colors.text : colors.grid;
    marks.push({
      type: 'line',
      points: [
        [x(tick), 0],
        [x(tick), bottom + 3],
      ],
      color,
      width: 1,
    });
    const text = tick === 0 ? 'best' : `+${formatNumber(tick)}${suffix}`;
    const half = textWidth(text, FONT_SIZE) / 2;
    const [from, to] = [x(tick) - half, x(tick) + half];
    if (labelled.some(([start, end]) => from < end + 4 && start < to + 4)) continue;
    labelled.push([from, to]);
    marks.push({ ...writing, text, anchor: 'middle', at: [x(tick), size.height - 4] });
  }
  rows.forEach(({ label, bound, text, color }, index) => {
    const y = ((index + 0.5) * bottom) / rows.length;
    const baseline = y + FONT_SIZE / 3;
    marks.push({ ...writing, text: label, anchor: 'start', at: [0, baseline] });
    marks.push({ ...writing, text, anchor: 'end', at: [size.width, baseline] });
    if (bound === null) return;
    const end = x(excesses[index]);
    marks.push({
      type: 'line',
      points: [
        [left, y],
        [end, y],
      ],
      color,
      width: 1.5,
    });
    marks.push({ type: 'dot', at: [end, y], color, radius: 4 });
  });
  const listed = rows.map(({ label, text }) => `${label} ${text}`).join('; ');
  return {
    ...size,
    marks,
    description: `Bounds against the best set, ${formatNumber(best)}: ${listed}`,
  };
}

/** Descending powers of ten, from `largest` down to the smallest excess. */
function decadesOf(excesses: number[], largest: number): number[] {
  const powers = excesses.filter((excess) => excess > 0).map(Math.log10);
  const top = Math.floor(Math.log10(largest));
  const count = Math.min(MOST_DECADES, top - Math.floor(Math.min(top - 1, ...powers)) + 1);
  return Array.from({ length: count }, (_, index) => Number(`1e${top - index}`));
}
