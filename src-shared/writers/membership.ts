import { applyEdits } from '../network/edits';
import { IndexedNetwork } from '../network/indexed-network';
import type { Network } from '../network/network';

export interface Membership {
  /** The ids of an answer's nodes. */
  members: string[];
  /** Keeps the other nodes too. */
  wholeNetwork?: boolean;
}

/** The answer's subgraph or the whole network, with an attribute `member` of 1 or 0. */
export function withMembership(original: Network, { members, wholeNetwork }: Membership): Network {
  const network = wholeNetwork
    ? original
    : applyEdits(new IndexedNetwork(original), [{ type: 'keep-nodes', ids: members }]);
  const chosen = new Set(members);
  const values = network.ids.map((id) => Number(chosen.has(id)));
  return { ...network, attributes: [{ name: 'member', values }, ...network.attributes] };
}
