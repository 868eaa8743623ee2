import type { Tone } from '../../../src-shared/reports/document';

/** A4. All lengths are in points. */
export const PAGE = { width: 595.28, height: 841.89 };
export const MARGIN = { side: 50, top: 52, bottom: 60 };
export const TEXT_WIDTH = PAGE.width - 2 * MARGIN.side;

/** The app's light theme. */
export const INK = { text: '#1a1e26', muted: '#596171', rule: '#c3c8d1', faintRule: '#e8eaee' };
export const PANEL = '#f4f5f7';
export const CHART_COLORS = { text: INK.muted, grid: '#dfe2e7' };

export const TONES: Record<Tone, { color: string; fillColor: string }> = {
  good: { color: '#0b6e4b', fillColor: '#def3e9' },
  warn: { color: '#855400', fillColor: '#fbf0d6' },
  bad: { color: '#b3261e', fillColor: '#fbe6e4' },
};
