// What a report says, whatever its format. All text is plain: each renderer escapes it.
import type { Chart, ChartColors, Size } from '../charts/marks';

export type Tone = 'good' | 'warn' | 'bad';

export interface Cell {
  text: string;
  tone?: Tone;
}

export interface Column {
  title: string;
  /** Holds numbers, so it is aligned to the right. */
  isFigure?: boolean;
}

export interface Table {
  type: 'table';
  /** Names the table for those who cannot see the heading above it. */
  label: string;
  columns: Column[];
  /** Groups of rows, with a stronger rule between them. */
  groups: Cell[][][];
}

export interface Figure {
  caption: string;
  define: (size: Size, colors: ChartColors) => Chart;
}

export interface Picture extends Size {
  type: 'picture';
  /** Plain shapes and text, from `sceneToSvg`, which has escaped the labels. */
  svg: string;
  caption: string;
}

export type Block =
  | { type: 'heading'; text: string }
  | { type: 'paragraph'; text: string }
  | { type: 'callout'; text: string; tone: Tone }
  /** A line for a shell. */
  | { type: 'command'; text: string }
  | Picture
  | Table
  | { type: 'charts'; figures: Figure[] };

export interface ReportDocument {
  title: string;
  subtitle: string;
  blocks: Block[];
}

export function figureColumns(titles: readonly string[]): Column[] {
  return titles.map((title) => ({ title, isFigure: true }));
}

export function textCells(...texts: string[]): Cell[] {
  return texts.map((text) => ({ text }));
}
