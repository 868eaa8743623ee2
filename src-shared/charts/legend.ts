import { FONT_SIZE, textWidth } from './marks';
import type { ChartColors, Mark, Point } from './marks';

export interface LegendEntry {
  label: string;
  color: string;
  dash?: number[];
}

const SAMPLE_WIDTH = 16;

/** One line of samples and their labels, along the top of a chart. */
export function drawLegend(entries: LegendEntry[], colors: ChartColors): Mark[] {
  let left = 0;
  return entries.flatMap(({ label, color, dash }): Mark[] => {
    const sample = [left, left + SAMPLE_WIDTH].map((x): Point => [x, 0.7 * FONT_SIZE]);
    const at: Point = [left + SAMPLE_WIDTH + 5, FONT_SIZE];
    left = at[0] + textWidth(label) + 8;
    return [
      { type: 'line', points: sample, color, width: 2, dash },
      { type: 'text', at, text: label, color: colors.text, anchor: 'start' },
    ];
  });
}
