import type { AttributeValue } from '../network/network';
import type { NetworkMap } from './map';
import { categoryColor, NEUTRAL_COLOR, rampColor } from '../palette';
import type { GraphView } from './view';

/** Something that each node of a view has, and that its size or colour can show. */
export interface Measure {
  /** Unique, even if an attribute is called "Degree". */
  key: string;
  name: string;
  isNumeric: boolean;
  values: AttributeValue[];
  categories?: string[];
}

export interface Swatch {
  label: string;
  color: string;
}

export interface Range {
  least: number;
  most: number;
}

export interface Coloring {
  colors: string[];
  /** Categories have swatches, and numbers a range. */
  swatches: Swatch[];
  range?: Range;
}

const ATTRIBUTE_KEY = 'attribute:';

export function measuresOf({ nodes, attributes }: GraphView): Measure[] {
  return measuresOfColumns({
    isSummary: false,
    degrees: nodes.map(({ degree }) => degree),
    strengths: nodes.map(({ strength }) => strength),
    attributes: attributes.map((summary, column) => ({
      ...summary,
      values: nodes.map(({ values }) => values[column]),
    })),
  });
}

export function measuresOfColumns(
  columns: Pick<NetworkMap, 'isSummary' | 'degrees' | 'strengths' | 'attributes'>,
): Measure[] {
  const { isSummary, degrees, strengths, attributes } = columns;
  const isWeighted = degrees.some((degree, node) => degree !== strengths[node]);
  return [
    { key: 'degree', name: isSummary ? 'Nodes' : 'Degree', isNumeric: true, values: degrees },
    ...(isWeighted
      ? [{ key: 'strength', name: 'Weighted degree', isNumeric: true, values: strengths }]
      : []),
    ...attributes
      .filter(({ kind }) => kind !== 'text')
      .map(({ name, values, categories }) => ({
        key: ATTRIBUTE_KEY + name,
        name,
        isNumeric: values.every((value) => typeof value !== 'string'),
        values,
        categories,
      })),
  ];
}

/** The measures that the user's looks name. */
export function chosenMeasures(
  measures: Measure[],
  { sizeBy, colorBy }: { sizeBy?: string; colorBy?: string },
): { size?: Measure; color?: Measure } {
  return {
    size: measures.find(({ key }) => key === sizeBy),
    color: measures.find(({ key }) => key === colorBy),
  };
}

export function rangeOf({ values }: Measure): Range | undefined {
  const numbers = values.filter((value) => typeof value === 'number');
  if (numbers.length === 0) return undefined;
  return { least: Math.min(...numbers), most: Math.max(...numbers) };
}

/** Where each value lies in the range, from 0 to 1. */
export function sharesOf(measure: Measure): (number | undefined)[] {
  const range = rangeOf(measure);
  return measure.values.map((value) => {
    if (!range || typeof value !== 'number') return undefined;
    return range.most > range.least ? (value - range.least) / (range.most - range.least) : 0.5;
  });
}

export function colorBy(measure: Measure): Coloring {
  if (measure.categories) return colorCategories(measure.values, measure.categories);
  const shares = sharesOf(measure);
  return {
    colors: shares.map((share) => (share === undefined ? NEUTRAL_COLOR : rampColor(share))),
    swatches: shares.includes(undefined) ? [{ label: 'No value', color: NEUTRAL_COLOR }] : [],
    range: rangeOf(measure),
  };
}

function colorCategories(values: AttributeValue[], categories: string[]): Coloring {
  const labels = values.map((value) => String(value ?? ''));
  const palette = new Map(categories.map((label, rank) => [label, categoryColor(rank)]));
  const present = new Set(labels);
  const swatches: Swatch[] = [...palette]
    .filter(([label]) => present.delete(label))
    .sort(([first], [second]) => first.localeCompare(second, 'en', { numeric: true }))
    .map(([label, color]) => ({ label, color }));
  if (present.size > 0) {
    const label = [...present].some(Boolean) ? 'Other' : 'No value';
    swatches.push({ label, color: NEUTRAL_COLOR });
  }
  return { colors: labels.map((label) => palette.get(label) ?? NEUTRAL_COLOR), swatches };
}
