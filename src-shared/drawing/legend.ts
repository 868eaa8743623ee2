import { colorBy, rangeOf } from './encoding';
import { RAMP_COLORS } from './palette';
import type { Appearance } from './scene';

export interface LegendEntry {
  label: string;
  symbol: 'dot' | 'ring' | 'dashed-ring' | 'ramp' | 'sizes';
  /** A ramp has several. */
  colors: readonly string[];
}

const figure = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });

export function legendOf({ inks, groups, size, color, marks }: Appearance): LegendEntry[] {
  const entries: LegendEntry[] = [];
  const add = (label: string, symbol: LegendEntry['symbol'], ...colors: string[]): void => {
    entries.push({ label, symbol, colors });
  };
  for (const group of groups) add(group.label, color ? 'ring' : 'dot', group.color);

  const usedMarks = new Set(marks?.values());
  if (usedMarks.has('include')) add('Must be in', 'ring', inks.good);
  if (usedMarks.has('exclude')) add('Must be out', 'dashed-ring', inks.bad);

  for (const measure of new Set([color, size])) {
    if (!measure) continue;
    const range = measure.isNumeric ? rangeOf(measure) : undefined;
    const label =
      range && `${measure.name} ${figure.format(range.least)} to ${figure.format(range.most)}`;
    if (measure === color) {
      if (label) add(label, 'ramp', ...RAMP_COLORS);
      for (const swatch of colorBy(measure).swatches) add(swatch.label, 'dot', swatch.color);
    }
    if (measure === size && label && range.most > range.least) add(label, 'sizes', inks.muted);
  }
  return entries;
}
