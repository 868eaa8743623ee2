// What the store needs of better-sqlite3 and SQLite, in either version.
import { existsSync, statSync } from 'node:fs';
import { expect, it } from 'vitest';
import { addEdge, addRun, newPath, open, passDays } from './fixtures';

it('keeps a NUL in text, and replaces half a surrogate pair once', () => {
  const history = open();
  const patch = { name: 'a\ud800b😀', notes: 'before\0after', tags: ['\udc00', 'x\0y'] };
  expect(history.updateRun(addRun(history), patch)).toMatchObject({ ...patch, name: 'a\ufffdb😀' });
  expect(history.listRuns({ text: 'after' }).total).toBe(1);
});

it('keeps numbers exactly, and takes any limit', () => {
  const history = open();
  const figures = { value: 0.1 + 0.2, upperBound: Number.MAX_VALUE, searchNodes: 2 ** 53 - 1 };
  history.finishRun(addRun(history), { ...figures, gap: Number.MIN_VALUE, status: 'optimal' });
  expect(history.listRuns({ limit: 1e30 }).runs).toMatchObject([
    { ...figures, gap: Number.MIN_VALUE },
  ]);
});

it('opens the file that it names, though the driver trims names', () => {
  expect(existsSync(open(`${newPath()} `).path)).toBe(true);
});

it('gives the room of expired networks back to the disk', () => {
  const history = open();
  const { networkId } = addEdge(history, 1, { source: 'x'.repeat(1e6) });
  history.deleteNetwork(networkId);
  history.close();
  const before = statSync(history.path).size;
  passDays(31);
  open(history.path).close();
  expect(statSync(history.path).size).toBeLessThan(before - 9e5);
});
