import type { RunRecord } from '../api/runs';
import { shortBound, shortFigure } from './figures';
import { formatGap, formatNumber, formatSeconds } from './numbers';

type Figures = Pick<
  RunRecord,
  'value' | 'upperBound' | 'gap' | 'iterations' | 'seconds' | 'status'
>;

const NOTHING = '–';
const SMALLEST_SHOWN_GAP = 1e-4;

/** A run's figures, short enough for a narrow column. */
export const RUN_CELLS = {
  value: ({ value }) => (value === null ? NOTHING : shortFigure(value)),
  bound: ({ value, upperBound }) => {
    if (upperBound === null) return NOTHING;
    // Rounded up, a bound that the value has reached would seem to lie above it.
    return upperBound === value ? shortFigure(value) : shortBound(upperBound);
  },
  gap: ({ gap }) => {
    if (gap === null) return NOTHING;
    return gap > 0 && gap < SMALLEST_SHOWN_GAP
      ? `<${formatGap(SMALLEST_SHOWN_GAP)}`
      : formatGap(gap);
  },
  iterations: ({ iterations }) => (iterations === null ? NOTHING : formatNumber(iterations)),
  time: ({ status, seconds }) => (status === 'queued' ? NOTHING : formatSeconds(seconds)),
} satisfies Record<string, (run: Figures) => string>;
