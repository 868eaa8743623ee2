import type { Edit, NetworkRecord } from '../../../src-shared/api/networks';
import { call } from '../../app/client';
import { workspace } from '../../app/workspace.svelte';
import type { Pair } from '../canvas/stage';

let queue: Promise<unknown> = Promise.resolve();

/** Changes take their turns, so that quick key presses apply in order. */
function change(
  work: (network: NetworkRecord) => Promise<NetworkRecord> | undefined,
): Promise<void> {
  const networkId = workspace.network?.networkId;
  const turn = queue.then(async () => {
    const network = workspace.networks.find((other) => other.networkId === networkId);
    const record = network && (await work(network));
    if (!record) return;
    workspace.replaceNetwork(record);
    if (workspace.revision?.networkId === networkId) workspace.closeRun();
  });
  queue = turn.catch(() => undefined);
  return turn;
}

export function edit(...edits: Edit[]): Promise<void> {
  return change(({ networkId }) => call('editNetwork', { networkId, edits }));
}

export function undo(): Promise<void> {
  return change(({ networkId, canUndo }) =>
    canUndo ? call('undoEdit', { networkId }) : undefined,
  );
}

export function redo(): Promise<void> {
  return change(({ networkId, canRedo }) =>
    canRedo ? call('redoEdit', { networkId }) : undefined,
  );
}

export async function deleteNodes(ids: string[]): Promise<void> {
  await edit({ type: 'delete-nodes', ids });
  dropNodes((id) => ids.includes(id));
}

export async function keepNodes(ids: string[]): Promise<void> {
  await edit({ type: 'keep-nodes', ids });
  dropNodes((id) => !ids.includes(id));
}

export function deleteEdges(pairs: Pair[]): Promise<void> {
  return edit({ type: 'delete-edges', pairs });
}

export function setEdge([source, target]: Pair, weight: number): Promise<void> {
  return edit({ type: 'set-edge', source, target, weight });
}

/** A rule about a node that is gone would make the next run fail. */
function dropNodes(isGone: (id: string) => boolean): void {
  const constrained = [...workspace.included, ...workspace.excluded];
  workspace.constrain(
    constrained.filter(({ id }) => isGone(id)),
    'free',
  );
  workspace.selection = [];
}
