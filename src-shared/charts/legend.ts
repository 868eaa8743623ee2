import { textWidth } from '../drawing/text-width';
import { FONT_SIZE } from './marks';
import type { ChartColors, Mark, Point } from './marks';

export interface LegendEntry {
  label: string;
  color: string;
  dash?: number[];
}

const SAMPLE_WIDTH = 16;
const LINE_HEIGHT = 15;

/** Samples and their labels along the top of a chart, in more lines if they exceed `width`. */
export function drawLegend(entries: LegendEntry[], colors: ChartColors, width = Infinity): Mark[] {
  let [left, top] = [0, 0];
  return entries.flatMap(({ label, color, dash }): Mark[] => {
    if (left > 0 && left + SAMPLE_WIDTH + textWidth(label, FONT_SIZE) > width)
      [left, top] = [0, top + LINE_HEIGHT];
    const sample = [left, left + SAMPLE_WIDTH].map((x): Point => [x, top + 0.7 * FONT_SIZE]);
    const at: Point = [left + SAMPLE_WIDTH + 5, top + FONT_SIZE];
    left = at[0] + textWidth(label, FONT_SIZE) + 8;
    return [
      { type: 'line', points: sample, color, width: 2, dash },
      { type: 'text', at, text: label, color: colors.text, anchor: 'start' },
    ];
  });
}
