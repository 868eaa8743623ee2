export type Point = [x: number, y: number];

/** The few shapes that every chart is made of. Coordinates are pixels from the top left. */
export type Mark =
  | { type: 'line'; points: Point[]; color: string; width: number; dash?: number[] }
  | { type: 'area'; points: Point[]; color: string; opacity: number }
  | { type: 'dot'; at: Point; color: string; radius: number }
  /** `at` is on the baseline. */
  | { type: 'text'; at: Point; color: string; text: string; anchor: 'start' | 'middle' | 'end' };

export interface Size {
  width: number;
  height: number;
}

export interface ChartColors {
  text: string;
  grid: string;
}

export interface Chart extends Size {
  /** What the picture says, for those who cannot see it. */
  description: string;
  marks: Mark[];
}

export const FONT_SIZE = 11;
