import type { ScaleContinuousNumeric } from 'd3-scale';
import { textWidth } from '../drawing/text-width';
import { FONT_SIZE } from './marks';
import type { ChartColors, Mark, Size } from './marks';

export type Scale = ScaleContinuousNumeric<number, number>;

export interface Axis {
  /** With its domain set. */
  scale: Scale;
  format: (tick: number) => string;
  wholeTicks?: boolean;
  /** The least width for a y axis's labels, so that charts above one another line up. */
  labelRoom?: number;
}

/** Scales from data to pixels, with the marks of the grid and its labels. */
export interface Plot {
  x: Scale;
  y: Scale;
  marks: Mark[];
}

const MARGIN = { top: 28, right: 18, bottom: 20 };
const TICK_SPACING = { x: 80, y: 34 };
const LABEL_GAP = 6;

/** Leaves one line free at the top, for a legend, and `headroom` pixels more. */
export function layOutAxes(
  axes: { x: Axis; y: Axis },
  size: Size,
  colors: ChartColors,
  headroom = 0,
): Plot {
  const top =
    MARGIN.top + Math.min(headroom, size.height - MARGIN.top - MARGIN.bottom - TICK_SPACING.y);
  const bottom = size.height - MARGIN.bottom;
  const right = size.width - MARGIN.right;
  const yTicks = ticksOf(axes.y, (bottom - top) / TICK_SPACING.y);
  const left =
    LABEL_GAP +
    Math.max(
      axes.y.labelRoom ?? 8,
      ...yTicks.map((tick) => textWidth(axes.y.format(tick), FONT_SIZE)),
    );
  const x = axes.x.scale.copy().range([left, right]);
  const y = axes.y.scale.copy().range([bottom, top]);

  const rule = (level: number): Mark => ({
    type: 'line',
    points: [
      [left, level],
      [right, level],
    ],
    color: colors.grid,
    width: 1,
  });
  const label = { type: 'text', color: colors.text } as const;
  const marks: Mark[] = [];
  for (const tick of yTicks) {
    const text = axes.y.format(tick);
    marks.push(rule(y(tick)));
    marks.push({ ...label, text, anchor: 'end', at: [left - LABEL_GAP, y(tick) + FONT_SIZE / 3] });
  }
  for (const tick of ticksOf(axes.x, (right - left) / TICK_SPACING.x)) {
    const text = axes.x.format(tick);
    marks.push({ ...label, text, anchor: 'middle', at: [x(tick), size.height - 4] });
  }
  return { x, y, marks };
}

function ticksOf({ scale, wholeTicks }: Axis, room: number): number[] {
  const ticks = scale.ticks(Math.max(2, Math.round(room)));
  return wholeTicks ? ticks.filter(Number.isInteger) : ticks;
}
