import { expect, it } from 'vitest';
import { UNDO_STEPS } from '../../src-main/store/revisions';
import { REQUEST, addEdge, edge, open, passDays, query } from './fixtures';

it('stores the same file with the same settings once', () => {
  const history = open();
  const add = (weight: number, options: object) => addEdge(history, weight, { options }).networkId;
  const first = add(1, { minWeight: 0, weight: 'w' });
  expect(add(1, { weight: 'w', format: undefined, minWeight: 0 })).toBe(first);
  expect(add(1, { weight: 'w' })).not.toBe(first);
  expect(add(2, { minWeight: 0, weight: 'w' })).not.toBe(first);
  expect(query(history.path, 'SELECT count(*) FROM contents')).toEqual([2]);
});

it('never answers an import with a blank, edited or deleted network', () => {
  const history = open();
  addEdge(history, 1, { type: 'blank' });
  addEdge(history, 1, { type: 'blank' });
  history.addRevision(addEdge(history).networkId, edge(5));
  history.deleteNetwork(addEdge(history).networkId);
  expect(addEdge(history)).toMatchObject({ networkId: 5, current: { totalWeight: 1 } });
});

it('undoes and redoes along one line, while a run keeps what it solved', () => {
  const history = open();
  const { networkId } = addEdge(history, 1);
  const second = history.addRevision(networkId, edge(2)).current;
  const { runId } = history.createRun(second.revisionId, REQUEST);
  expect(history.undo(networkId)).toMatchObject({ canUndo: false, canRedo: true, runCount: 1 });
  expect(history.undo(networkId).current.totalWeight).toBe(1);
  expect(history.redo(networkId).current).toEqual(second);

  history.undo(networkId);
  const third = history.addRevision(networkId, edge(3));
  expect(third).toMatchObject({ canRedo: false, current: { number: 3 } });
  expect(history.undo(networkId).current.totalWeight).toBe(1);
  expect(history.redo(networkId)).toEqual(third);
  expect(history.getRun(runId).revision).toEqual(second);
  expect([...history.getContent(second.revisionId).bytes]).toEqual([...edge(2).bytes]);
});

it('limits the way back', () => {
  const history = open();
  const { networkId } = addEdge(history, 0);
  for (let i = 1; i <= UNDO_STEPS + 5; i++) history.addRevision(networkId, edge(i));
  for (let i = 1; i < UNDO_STEPS; i++) history.undo(networkId);
  expect(history.undo(networkId)).toMatchObject({ canUndo: false, current: { totalWeight: 5 } });
});

it('hides a deleted network with its runs, until it is restored', () => {
  const history = open();
  const { networkId, current } = addEdge(history);
  history.createRun(current.revisionId, REQUEST);
  history.renameNetwork(networkId, "'; DROP TABLE runs; --");
  history.deleteNetwork(networkId);
  expect([history.listNetworks(), history.listRuns().runs]).toEqual([[], []]);
  expect(() => history.addRevision(networkId, edge(2))).toThrow('no network 1');
  history.restoreNetwork(networkId);
  expect(history.listRuns().runs).toMatchObject([{ networkName: "'; DROP TABLE runs; --" }]);
});

it('prunes only what can be neither reached nor restored', () => {
  const history = open();
  const { networkId } = addEdge(history, 1);
  const runOn = (weight: number) =>
    history.createRun(history.addRevision(networkId, edge(weight)).current.revisionId, REQUEST);
  runOn(2);
  history.deleteRuns([runOn(3).runId]);
  history.addRevision(networkId, edge(4));
  for (let i = 0; i < 3; i++) history.undo(networkId);
  history.addRevision(networkId, edge(5));
  history.undo(networkId);
  history.deleteNetwork(addEdge(history, 6).networkId);

  const weightsAfter = (days: number) => {
    passDays(days);
    open(history.path);
    return query(history.path, "SELECT figures ->> 'totalWeight' FROM revisions ORDER BY id");
  };
  expect(weightsAfter(0)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(weightsAfter(29)).toEqual([1, 2, 3, 5, 6]);
  expect(weightsAfter(2)).toEqual([1, 2, 5]);
  expect(query(history.path, 'SELECT count(*) FROM contents')).toEqual([3]);
});
