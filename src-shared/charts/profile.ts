import { scaleLinear } from 'd3-scale';
import { CATEGORY_COLORS } from '../palette';
import { shareWithin } from '../analysis/performance-profile';
import { formatNumber } from '../wording/numbers';
import { layOutAxes, type Axis } from './axes';
import { drawLegend } from './legend';
import type { Chart, ChartColors, Mark, Point, Size } from './marks';

export interface ProfileSeries {
  label: string;
  /** From `performanceRatios`. */
  ratios: number[];
  /** Keeps a solver's colour in a chart that leaves others out. Its place by default. */
  style?: number;
}

/** Each line shows through the gaps of the later ones, so lines that coincide all stay visible. */
const DASHES = [undefined, [6, 6], [2, 3], [10, 4, 2, 4], [3, 8], [1, 5], [8, 11]];
const WIDEST_LINEAR_RANGE = 8;

/** For each solver, the share of instances on which it is within a factor of the best. */
export function profileChart(series: ProfileSeries[], size: Size, colors: ChartColors): Chart {
  const largest = series
    .flatMap(({ ratios }) => ratios.filter(Number.isFinite))
    .reduce((most, ratio) => Math.max(most, ratio), 1.01);
  const isLogarithmic = largest > WIDEST_LINEAR_RANGE;
  const place = (ratio: number): number => (isLogarithmic ? Math.log2(ratio) : ratio);
  const [start, end] = [place(1), place(largest) + 0.05 * (place(largest) - place(1))];
  const x: Axis = {
    scale: scaleLinear().domain([start, end]),
    format: (tick) => `${formatNumber(isLogarithmic ? 2 ** tick : tick)}×`,
    wholeTicks: isLogarithmic,
  };
  const y: Axis = { scale: scaleLinear().domain([0, 1]), format: formatShare };
  const styled = series.map((one, index) => ({
    ...one,
    color: CATEGORY_COLORS[(one.style ?? index) % CATEGORY_COLORS.length],
    dash: DASHES[(one.style ?? index) % DASHES.length],
  }));
  const legend = drawLegend(styled, colors, size.width);
  const baselines = legend.flatMap((mark) => (mark.type === 'text' ? [mark.at[1]] : []));
  const plot = layOutAxes({ x, y }, size, colors, (baselines.at(-1) ?? 0) - (baselines.at(0) ?? 0));

  const lines = styled.map(({ ratios, color, dash }): Mark => {
    const corners = [...new Set([1, ...ratios.filter(Number.isFinite)])];
    const points = corners.flatMap((ratio, index): Point[] => {
      const height = plot.y(shareWithin(ratios, ratio));
      const next = index + 1 < corners.length ? place(corners[index + 1]) : end;
      return [
        [plot.x(place(ratio)), height],
        [plot.x(next), height],
      ];
    });
    return { type: 'line', points, color, dash, width: 2.25 };
  });
  return {
    ...size,
    description: ['Performance profile.', ...series.map(describeSeries)].join(' '),
    marks: [...plot.marks, ...lines, ...legend],
  };
}

function describeSeries({ label, ratios }: ProfileSeries): string {
  const worst = ratios.at(-1) ?? 1;
  const reach = Number.isFinite(worst)
    ? `at worst ${worst.toPrecision(3)} times the best`
    : 'fails on some';
  return `${label} is best on ${formatShare(shareWithin(ratios, 1))} of the instances, and ${reach}.`;
}

function formatShare(share: number): string {
  return `${Math.round(100 * share)}%`;
}
