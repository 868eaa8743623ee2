import type { HeatMap } from '../relaxations/theorems/types';
import { CATEGORY_COLORS, channelsOf } from '../palette';

export const HEAT_COLORS = { positive: CATEGORY_COLORS[0], negative: CATEGORY_COLORS[5] };

export interface HeatImage {
  /** RGBA, one pixel a cell. Zero is clear, so the picture suits any background. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  /** The size of the entry that gets the full colour. */
  extent: number;
  hasNegatives: boolean;
}

export function heatImage({ cells }: HeatMap): HeatImage {
  const extent = Math.max(...cells.map(Math.abs)) || 1;
  const [positive, negative] = [HEAT_COLORS.positive, HEAT_COLORS.negative].map(channelsOf);
  const pixels = Uint8ClampedArray.from(
    cells.flatMap((cell) => [...(cell < 0 ? negative : positive), (255 * Math.abs(cell)) / extent]),
  );
  return { pixels, extent, hasNegatives: cells.some((cell) => cell < 0) };
}
