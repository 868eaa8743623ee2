import { createInterface } from 'node:readline';
import type { ArgumentsOf, MethodName, ResultOf } from '../../src-shared/api';
import type { StagedFile } from '../../src-shared/api/networks';
import { startCli, type Launch } from '../cli/run-cli';

export type Served = Awaited<ReturnType<typeof startServe>>;

/** Starts the built command line with arguments that make it serve, and waits for its address. */
export async function startServe(args: string[], launch?: Launch) {
  const { child, finished } = startCli([...args, '--json'], launch);
  const killAtExit = () => void child.kill();
  process.on('exit', killAtExit);
  child.on('close', () => process.off('exit', killAtExit));

  const url = await new Promise<URL>((resolve, reject) => {
    createInterface(child.stdout).once('line', (line) => resolve(new URL(JSON.parse(line).url)));
    void finished.then(
      ({ stderr }) => reject(new Error(`densek did not serve: ${stderr}`)),
      reject,
    );
  });
  const headers = { Authorization: `Bearer ${url.searchParams.get('token')}` };

  return {
    child,
    url,
    headers,
    /** Calls the service as a page would, and throws if it refuses. */
    async call<Name extends MethodName>(method: Name, args: ArgumentsOf<Name>) {
      const body = JSON.stringify({ method, args });
      const response = await fetch(new URL('/api/call', url), { method: 'POST', headers, body });
      const outcome = await response.json();
      if (!outcome.ok) throw new Error(outcome.error.message);
      return outcome.result as ResultOf<Name>;
    },
    async upload(name: string, body: string) {
      const address = new URL(`/api/upload?${new URLSearchParams({ name })}`, url);
      const response = await fetch(address, { method: 'POST', headers, body });
      return (await response.json()).result as StagedFile;
    },
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return finished;
    },
  };
}
