// The entry of the thread that answers questions about whole networks, one reply a request.
import { parentPort } from 'node:worker_threads';
import { IndexedNetwork } from '../../../src-shared/network/indexed-network';
import { decodeNetwork } from '../../store/content';
import { toFailure } from '../outcome';
import { NetworkCache } from './cache';
import { MAKERS, QUERIES } from './operations';
import type { WorkerReply, WorkerRequest } from './protocol';

const cache = new NetworkCache();

async function reply(request: WorkerRequest): Promise<WorkerReply> {
  if (request.type === 'make') {
    return { ok: true, result: Reflect.apply(MAKERS[request.name], undefined, request.args) };
  }
  const { name, args, hash, bytes } = request;
  const indexed = bytes ? new IndexedNetwork(decodeNetwork(bytes)) : cache.get(hash);
  if (!indexed) return 'needs-bytes';
  cache.keep(hash, indexed);
  return { ok: true, result: await Reflect.apply(QUERIES[name], undefined, [indexed, ...args]) };
}

parentPort?.on('message', (request: WorkerRequest) => {
  void reply(request)
    .then((answer) => parentPort?.postMessage(answer))
    .catch((error: unknown) => {
      parentPort?.postMessage({ ok: false, error: toFailure(error) } satisfies WorkerReply);
    });
});
