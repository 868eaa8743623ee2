import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { MIGRATIONS } from '../../src-main/store/migrations';
import { addEdge, addRun, open, query } from './fixtures';

const VERSION = MIGRATIONS.length;

/** Makes this a later Densek, until the end of the test. */
function addStep(sql: string): void {
  const steps = MIGRATIONS as string[];
  steps.push(sql);
  onTestFinished(() => void steps.pop());
}

function makeHistory() {
  const history = open();
  const run = history.finishRun(addRun(history), { status: 'optimal', value: 1 });
  history.close();
  return { path: history.path, run };
}

function backupsOf(path: string): string[] {
  return readdirSync(dirname(path))
    .filter((name) => name.startsWith(`${basename(path)}.version-${VERSION}-`))
    .map((name) => join(dirname(path), name));
}

it('backs up before an upgrade, which may rebuild a table that others refer to', () => {
  const { path, run } = makeHistory();
  expect(backupsOf(path)).toEqual([]);
  const [definition] = query(path, "SELECT sql FROM sqlite_schema WHERE name = 'networks'");
  addStep(`${String(definition).replace('networks', 'rebuilt')};
    INSERT INTO rebuilt SELECT * FROM networks; DROP TABLE networks;
    ALTER TABLE rebuilt RENAME TO networks`);
  expect(open(path).listRuns().runs).toEqual([run]);
  expect(query(path, 'PRAGMA user_version')).toEqual([VERSION + 1]);
  const [backup] = backupsOf(path);
  expect(query(backup, 'PRAGMA user_version')).toEqual([VERSION]);
  expect(open(backup).listRuns().runs).toEqual([run]);
});

it.each([
  ['fails', 'DELETE FROM runs; SELECT missing FROM runs'],
  ['breaks a reference', 'DELETE FROM revisions'],
])('changes nothing, and keeps one backup, if an upgrade %s', (_, sql) => {
  const { path } = makeHistory();
  const before = readFileSync(path);
  vi.useFakeTimers({ toFake: ['Date'] });
  addStep(sql);
  for (let tries = 0; tries < 2; tries++) {
    expect(() => open(path)).toThrow(/could not be upgraded.*left as it is.*\.version-/);
  }
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(backupsOf(path).map((backup) => query(backup, 'SELECT value FROM runs'))).toEqual([[1]]);
});

it('merges an older history without upgrading its file', () => {
  const { path, run } = makeHistory();
  const before = readFileSync(path);
  addStep("ALTER TABLE runs ADD COLUMN colour TEXT NOT NULL DEFAULT 'red'");
  const target = open();
  target.merge(path);
  expect(target.listRuns().runs).toEqual([run]);
  expect(readFileSync(path).equals(before)).toBe(true);
});

it('stops writing once a newer Densek has upgraded the file', () => {
  const history = open();
  query(history.path, `PRAGMA user_version = ${VERSION + 1}`);
  expect(() => addEdge(history)).toThrow('a newer version of Densek has upgraded it');
  expect(query(history.path, 'SELECT count(*) FROM networks')).toEqual([0]);
});
