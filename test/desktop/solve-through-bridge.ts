import type { Bridge, Outcome } from '../../src-shared/api';

/** Solves a triangle with a tail through `window.densek`. It runs in a page, so it stands alone. */
export async function solveThroughBridge() {
  const bridge = Reflect.get(globalThis, 'densek') as Bridge;
  const unwrap = <Result>(outcome: Outcome<Result>) => {
    if (!outcome.ok) throw new Error(outcome.error.message);
    return outcome.result;
  };
  const finished = new Promise((resolve) => {
    bridge.subscribe((event) => {
      if (event.type !== 'run' || !event.run.finishedAt) return;
      resolve({ status: event.run.status, value: event.run.value });
    });
  });
  const file = new File(['source,target\na,b\nb,c\nc,a\nc,d\n'], 'triangle.csv');
  const { fileId } = unwrap(await bridge.stageFile(file));
  const origin = { type: 'file', fileId, options: {} } as const;
  const { revisionId } = unwrap(await bridge.call('createNetwork', { origin })).current;
  const request = { task: 'solve', k: 3, timeLimit: 60 } as const;
  unwrap(await bridge.call('startRun', { revisionId, request }));
  return finished;
}
