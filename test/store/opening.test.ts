import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { defaultHistoryPath } from '../../src-main/store/location';
import { addRun, newPath, open, query } from './fixtures';

function expectRefusedUntouched(path: string, message: RegExp) {
  const before = readFileSync(path);
  expect(() => open(path)).toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
}

it('refuses a history from a newer version', () => {
  const history = open();
  addRun(history);
  history.close();
  expect(query(history.path, 'PRAGMA journal_mode')).toEqual(['wal']);
  query(history.path, 'PRAGMA user_version = 999');
  expectRefusedUntouched(history.path, /newer version/);
});

it("refuses another program's database, and a file that is none", () => {
  const [foreign, text] = [newPath(), newPath()];
  query(foreign, 'CREATE TABLE runs (distance)');
  expectRefusedUntouched(foreign, /another program/);
  writeFileSync(text, 'a b\n'.repeat(100));
  expectRefusedUntouched(text, /is not a history/);
});

it("finds the platform's data folder, unless DENSEK_DB names a file", () => {
  const home = (folder: string) => join(homedir(), folder, 'history.db');
  expect(defaultHistoryPath({ XDG_DATA_HOME: 'x' }, 'linux')).toBe(home('.local/share/densek'));
  expect(defaultHistoryPath({ XDG_DATA_HOME: '/x' }, 'linux')).toBe(join('/x/densek/history.db'));
  expect(defaultHistoryPath({}, 'darwin')).toBe(home('Library/Application Support/Densek'));
  expect(defaultHistoryPath({ LOCALAPPDATA: '/x' }, 'win32')).toBe(join('/x/Densek/history.db'));
  expect(defaultHistoryPath({ DENSEK_DB: 'mine.db' }, 'linux')).toBe('mine.db');
});
