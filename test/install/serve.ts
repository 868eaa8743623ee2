import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { ROUTES, TOKEN_PARAMETER } from '../../src-shared/api/http';
import { ENVIRONMENT, type Installation } from './installations';

/** Starts an installed `densek` with arguments that make it serve, until the test ends. */
export async function serve({ folder, bin }: Installation, args: string[], env = {}) {
  const options = { cwd: folder, env: { ...ENVIRONMENT, ...env } };
  const child = spawn(bin, [...args, '--port', '0', '--json'], options);
  const stderr = text(child.stderr);
  const stop = () => (child.kill(), stderr);
  onTestFinished(async () => void (await stop()));

  const url = await new Promise<URL>((resolve, reject) => {
    createInterface(child.stdout).once('line', (line) => resolve(new URL(JSON.parse(line).url)));
    void stderr.then((message) => reject(new Error(`densek did not serve: ${message}`)));
  });
  const headers = { Authorization: `Bearer ${url.searchParams.get(TOKEN_PARAMETER)}` };
  return {
    stop,
    get: (path: string) => fetch(new URL(path, url), { headers }),
    async call(method: string, args: object) {
      const body = JSON.stringify({ method, args });
      const response = await fetch(new URL(ROUTES.call, url), { method: 'POST', headers, body });
      const outcome = await response.json();
      if (!outcome.ok) throw new Error(outcome.error.message);
      return outcome.result;
    },
  };
}
