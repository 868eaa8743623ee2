// A caller holds only a network's figures. The network itself is kept here, so its form can change.
import { InputError } from '../../src-shared/errors';
import type { JobSource } from '../jobs/job';
import type { NetworkSummary } from '../jobs/open-network';
import type { Network } from './types';

interface Held {
  source: JobSource;
  defaultK?: number;
}

const held = new WeakMap<Network, Held>();

export function hold(source: JobSource, summary: NetworkSummary): Network {
  const { format, nodes, edges, totalWeight, weighted, notices, defaultK } = summary;
  const network = Object.freeze({ format, nodes, edges, totalWeight, weighted, notices });
  held.set(network, { source, defaultK });
  return network;
}

export function lookUp(network: Network): Held {
  const found = held.get(network);
  if (found) return found;
  const hint = network instanceof Promise ? ' This is a promise: await it first.' : '';
  throw new InputError(
    `The network must come from readNetwork, parseNetwork or createNetwork.${hint}`,
  );
}
