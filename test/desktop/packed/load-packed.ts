import { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import threads from 'node:worker_threads';
import type { TemporaryFolder } from '../../cli/temporary-folder';
import type { StandIn } from '../electron-stand-in';

/** Runs the archive's main bundle in Node's own loader, with the stand-in as the package `electron`. */
export function loadPacked(folder: TemporaryFolder, archive: string, { electron }: StandIn) {
  Reflect.set(globalThis, 'electronStandIn', electron);
  folder.write(
    'node_modules/electron/index.js',
    Object.keys(electron)
      .map((name) => `exports.${name} = electronStandIn.${name};`)
      .join('\n'),
  );
  const { main } = JSON.parse(readFileSync(join(archive, 'package.json'), 'utf8'));
  return import(join(archive, main));
}

/**
 * Returns a function that lists the entry of each thread, nested or not, that has sent a message.
 * A solve does without a helper that fails to start, so its answer would not tell.
 */
export function watchThreads(folder: TemporaryFolder) {
  const log = folder.write('threads.log', '');
  const probe = folder.write(
    'probe.cjs',
    `const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (...args) {
      // A thread reports to Node before it has an entry.
      if (process.argv[1]) require('node:fs').appendFileSync(${JSON.stringify(log)}, process.argv[1] + '\\n');
      return postMessage.apply(this, args);
    };`,
  );
  threads.Worker = class extends threads.Worker {
    constructor(entry: string | URL, options?: threads.WorkerOptions) {
      super(entry, { ...options, execArgv: ['--require', probe] });
    }
  };
  syncBuiltinESMExports();
  return () => [...new Set(readFileSync(log, 'utf8').split('\n').filter(Boolean))];
}
