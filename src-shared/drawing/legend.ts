import { countOf } from '../wording/numbers';
import { colorBy, rangeOf } from './encoding';
import { CATEGORY_COLORS, NEGATIVE_COLOR, NEUTRAL_COLOR, RAMP_COLORS } from '../palette';
import { ringColor, type Appearance, type Group } from './scene';
import type { MapStyle } from './map/picture';
import type { GraphView } from './view';

export interface LegendEntry {
  label: string;
  symbol: 'dot' | 'dots' | 'ring' | 'dashed-ring' | 'ramp' | 'sizes' | 'line';
  /** A ramp has several. */
  colors: readonly string[];
}

const figure = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });

export function legendOf(view: GraphView, appearance: Appearance): LegendEntry[] {
  const ids = view.nodes.map(({ id }) => id);
  const shown = new Set(ids);
  const groups = appearance.groups.filter((group) => group.ids.some((id) => shown.has(id)));
  const hasNegative = view.edges.some(([, , weight]) => weight < 0);
  return entriesOf(ids, hasNegative, appearance, groups);
}

/** The map names its groups where they lie, and many of them share a colour. */
export function legendOfMap({ map, groups, appearance }: MapStyle): LegendEntry[] {
  const isMany = groups.length > CATEGORY_COLORS.length;
  const hasNegative = map.weights.some((weight) => weight < 0);
  const entries = entriesOf(map.ids, hasNegative, appearance, isMany ? [] : groups);
  if (!isMany || appearance.color) return entries;
  const colors = groups.slice(0, 3).map(({ color }) => color);
  return [
    { label: `${countOf(groups.length, 'group')}, each shaded`, symbol: 'dots', colors },
    { label: 'In no group', symbol: 'dot', colors: [NEUTRAL_COLOR] },
    ...entries,
  ];
}

function entriesOf(
  ids: string[],
  hasNegative: boolean,
  appearance: Appearance,
  groups: Group[],
): LegendEntry[] {
  const { inks, size, color, marks } = appearance;
  const entries: LegendEntry[] = [];
  const add = (label: string, symbol: LegendEntry['symbol'], ...colors: string[]): void => {
    entries.push({ label, symbol, colors });
  };
  for (const group of groups) {
    if (color) add(group.label, 'ring', ringColor(group, appearance));
    else add(group.label, 'dot', group.color);
  }

  const usedMarks = new Set(ids.map((id) => marks?.get(id)));
  if (usedMarks.has('include')) add('Must be in', 'ring', inks.good);
  if (usedMarks.has('exclude')) add('Must be out', 'dashed-ring', inks.bad);

  for (const measure of new Set([color, size])) {
    if (!measure) continue;
    const range = measure.isNumeric ? rangeOf(measure) : undefined;
    const label =
      range && `${measure.name} ${figure.format(range.least)} to ${figure.format(range.most)}`;
    if (measure === color) {
      const coloring = colorBy(measure);
      if (label && coloring.range) add(label, 'ramp', ...RAMP_COLORS);
      for (const swatch of coloring.swatches) add(swatch.label, 'dot', swatch.color);
    }
    if (measure === size && label && range.most > range.least) add(label, 'sizes', inks.muted);
  }
  if (hasNegative) add('Negative weight', 'line', NEGATIVE_COLOR);
  return entries;
}
