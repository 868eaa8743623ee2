import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { KITE } from '../cli/edge-lists';
import { temporaryFolder } from '../cli/temporary-folder';
import { openService, until } from './open-service';

const folder = temporaryFolder();

it('imports what it previewed without reading the file again', async () => {
  const { service, call, events } = openService();
  const text = 'from,to,weight\na,b,1\nb,c,3\na,c,5\n';
  const path = folder.write('small.csv', text);
  await service.announceFile(path);
  const [{ fileId }] = (await call('getStatus', {})).pendingFiles;
  expect((await call('getStatus', {})).pendingFiles).toEqual([]);

  const older = service.call('previewImport', { fileId, options: {} });
  const preview = await call('previewImport', {
    fileId,
    options: { minWeight: 2, selfLoops: 'drop' },
  });
  expect(await older).toMatchObject({ error: { kind: 'cancelled' } });
  expect(preview).toMatchObject({
    edges: 2,
    weights: { least: 3, most: 5 },
    table: { hasHeader: true },
  });
  expect(events).toContainEqual(expect.objectContaining({ type: 'reading', fileId }));

  rmSync(path);
  const options = { selfLoops: 'drop', minWeight: 2 } as const;
  expect(await call('createNetwork', { origin: { type: 'file', fileId, options } })).toMatchObject({
    name: 'small.csv',
    current: { nodes: 3, edges: 2, totalWeight: 8 },
    provenance: { checksum: createHash('sha256').update(text).digest('hex') },
  });
});

it('stores nothing of a broken or discarded file, and calls it by its name', async () => {
  const { call, stage } = openService();
  const fileId = await stage(' ', 'empty.txt');
  const create = () => call('createNetwork', { origin: { type: 'file', fileId, options: {} } });
  await expect(create()).rejects.toThrow('input: empty.txt: The file is empty.');
  await call('discardFile', { fileId });
  await expect(create()).rejects.toThrow('no longer open');
  expect(await call('listNetworks', {})).toEqual([]);
});

it('opens every example', async () => {
  const { call } = openService();
  const figures: Record<string, unknown> = {};
  for (const { key } of await call('listExamples', {})) {
    const { current, defaultK } = await call('createNetwork', { origin: { type: 'example', key } });
    figures[key] = { ...current, defaultK };
  }
  expect(figures).toMatchObject({
    karate: { nodes: 34, edges: 78 },
    florentine: { nodes: 15, edges: 20 },
    modules: { nodes: 160, weighted: true },
    'paper:P80': { nodes: 80, defaultK: 30 },
  });
});

it('applies edits in order, each a revision that undo takes back', async () => {
  const { call } = openService();
  const { networkId, current: blank } = await call('createNetwork', { origin: { type: 'blank' } });
  const [, drawn, undone] = await Promise.all([
    call('editNetwork', { networkId, edits: ['a', 'b'].map((id) => ({ type: 'add-node', id })) }),
    call('editNetwork', {
      networkId,
      edits: [{ type: 'set-edge', source: 'b', target: 'a', weight: 2 }],
    }),
    call('undoEdit', { networkId }),
  ]);
  expect(undone).toMatchObject({ current: { nodes: 2, edges: 0 }, canRedo: true });
  expect(await call('redoEdit', { networkId })).toEqual(drawn);
  expect(
    await call('editNetwork', { networkId, edits: [{ type: 'rename-node', id: 'a', label: 'a' }] }),
  ).toEqual(drawn);
  expect(await call('getNode', { revisionId: drawn.current.revisionId, id: 'a' })).toMatchObject({
    neighbours: [{ id: 'b', weight: 2 }],
  });
  expect((await call('getView', { revisionId: blank.revisionId })).nodes).toEqual([]);
});

it.each([
  ['toString', {}, 'no method "toString"'],
  [7, {}, 'must be text'],
  ['listNetworks', null, 'expected object'],
  ['getRun', { runId: '1' }, 'runId'],
  ['getRun', { runId: 1 }, 'no run 1'],
  ['renameNetwork', { networkId: 1, name: ' ' }, 'must not be blank'],
  ['previewImport', { fileId: 'x', options: {}, path: 'a.txt' }, '"path"'],
  ['createNetwork', { origin: { type: 'example', key: 'a.txt' } }, 'no example'],
  ['startRun', { revisionId: 1, request: { task: 'solve', k: 1.5, timeLimit: 1 } }, 'request.k'],
])('refuses %s with %j', async (method, args, message) => {
  expect(await openService().service.call(method, args)).toEqual({
    ok: false,
    error: { kind: 'input', message: expect.stringContaining(message) },
  });
});

it('tells of changes by another process', async () => {
  const path = `${folder.path}/shared.db`;
  const { events } = openService(path);
  await openService(path).importText(KITE);
  await until(() => events.length > 0);
  expect(events[0]).toEqual({ type: 'history' });
});

it('works on without a history that it cannot use, and leaves that untouched', async () => {
  const text = 'These are notes, not a database.\n'.repeat(50);
  const path = folder.write('notes.db', text);
  const { call, importText } = openService(path);
  expect((await importText(KITE)).current.edges).toBe(5);
  expect((await call('getStatus', {})).unsavedReason).toContain('is not a history');
  expect(readFileSync(path, 'utf8')).toBe(text);
});
