import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ProgressBar } from '../../src-main/cli/output/progress-bar';

const CLEAR_LINE = '\r\x1b[K';
let written: string[];

const createBar = (columns: number): ProgressBar =>
  new ProgressBar({ columns, write: (text) => written.push(text) }, 10);

beforeEach(() => {
  written = [];
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

it('fills as the time limit is used, and erases itself at the end', () => {
  const bar = createBar(80);
  vi.advanceTimersByTime(1000);
  expect(written.at(-1)).toBe(`${CLEAR_LINE}Reading`);
  bar.showReading(0.25);
  vi.advanceTimersByTime(200);
  expect(written.at(-1)).toBe(`${CLEAR_LINE}[#####---------------] Reading, 25%`);
  bar.startClock();
  bar.setCaption('best 3');
  vi.advanceTimersByTime(5000);
  expect(written.at(-1)).toBe(`${CLEAR_LINE}[##########----------] 5 s  best 3`);
  bar.stop();
  vi.advanceTimersByTime(1000);
  expect(written.at(-1)).toBe(CLEAR_LINE);
});

it('never wraps', () => {
  createBar(5).setCaption('a long caption');
  vi.advanceTimersByTime(1000);
  expect(written.at(-1)).toBe(`${CLEAR_LINE}a lo`);
});

it('stays out of sight when the job is quick', () => {
  createBar(80).stop();
  vi.advanceTimersByTime(1000);
  expect(written).toEqual([]);
});
