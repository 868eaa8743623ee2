import { readdirSync, renameSync, statfsSync, writeFileSync, type StatsFs } from 'node:fs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { addRun, newPath, open, passDays, query } from './fixtures';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, statfsSync: vi.fn(fs.statfsSync) };
});

function useNetworkDrive() {
  vi.mocked(statfsSync).mockReturnValue({ type: 0x6969 } as StatsFs);
  onTestFinished(() => void vi.mocked(statfsSync).mockReset());
}

/** A history with run 1, as a process under another host name leaves it when killed. */
function leaveForeignRun() {
  const history = open();
  addRun(history);
  history.close();
  const [owner] = query(history.path, 'SELECT owner FROM runs');
  writeFileSync(`${history.path}-locks/${String(owner)}`, '');
  query(history.path, "UPDATE runs SET machine = machine || '-other'");
  return history.path;
}

it.skipIf(process.platform !== 'linux')('uses no write-ahead log on a network drive', () => {
  useNetworkDrive();
  const history = open();
  addRun(history);
  expect(query(history.path, 'PRAGMA journal_mode')).toEqual(['delete']);
});

it.skipIf(process.platform !== 'linux')('follows a replaced history there too', () => {
  useNetworkDrive();
  const history = open(newPath(), { onSetAside: () => {} });
  const replacement = open();
  replacement.close();
  renameSync(replacement.path, history.path);
  addRun(history);
  expect(query(history.path, 'SELECT count(*) FROM runs')).toEqual([1]);
});

it.skipIf(process.platform !== 'linux')("waits a day there for another machine's run", () => {
  useNetworkDrive();
  const path = leaveForeignRun();
  expect(open(path).getRun(1).status).toBe('queued');
  passDays(2);
  expect(open(path).getRun(1).status).toBe('interrupted');
  expect(readdirSync(`${path}-locks`)).toEqual(['opening']);
});

it('trusts a free lock on a local disk, whatever the host was called', () => {
  expect(open(leaveForeignRun()).getRun(1).status).toBe('interrupted');
});
