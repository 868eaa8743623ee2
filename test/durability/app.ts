import { onTestFinished, vi } from 'vitest';
import type { Launch } from '../cli/run-cli';
import { startServe } from '../server/start-serve';

/** `densek serve` on a history, until the end of the test. */
export async function startApp(db: string, launch?: Launch) {
  const app = await startServe(['serve', '--db', db], launch);
  onTestFinished(async () => void (await app.stop()));
  const until = async (runId: number, field: 'value' | 'finishedAt') => {
    const isSet = async () => (await app.call('getRun', { runId }))[field] !== null;
    await vi.waitUntil(isSet, { timeout: 120_000, interval: 30 });
    return app.call('getRun', { runId });
  };
  return {
    ...app,
    until,
    async importText(text: string) {
      const { fileId } = await app.upload('network.txt', text);
      return app.call('createNetwork', { origin: { type: 'file', fileId, options: {} } });
    },
    async start(revisionId: number, k: number) {
      const request = { task: 'solve' as const, k, timeLimit: 3600, threads: 1 };
      return (await app.call('startRun', { revisionId, request })).runId;
    },
  };
}
