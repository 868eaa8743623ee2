import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { gunzip } from '../../src-main/files/gunzip';
import { addNodeTable } from '../../src-shared/formats/node-table/add-node-table';
import { runJson } from '../cli/run-cli';
import { temporaryFolder } from '../cli/temporary-folder';
import { openService } from '../service/open-service';
import { noticeOf, read, refusal } from './reading';

const EDGES = 'from,to\na,b\nb,c\n';
const INFO =
  '#string_protein_id\tpreferred_name\tsize\tnote\na\tA\t5\t"x; y\nb\tB\t7\t\nz\tZ\t1\t\n';
const folder = temporaryFolder();

const add = async (table: string) =>
  addNodeTable(await read(EDGES), { name: 'nodes', gunzip, chunks: [Buffer.from(table)] }, {});

test('adds labels and attributes, and says how many nodes matched', async () => {
  const result = await add(INFO);
  expect(result.network).toMatchObject({ ids: ['a', 'b', 'c'], labels: ['A', 'B', 'c'] });
  expect(result.network.attributes).toEqual([
    { name: 'size', values: [5, 7, null] },
    { name: 'note', values: ['"x; y', null, null] },
  ]);
  expect(noticeOf(result, 'matched-nodes')?.message).toMatch(/2 of 3 nodes.*"c".*1 row /);
});

test.each([
  ['Label,Id\n"A, Jr",a\nother,a\n', 'A, Jr|b|c'],
  ['My nodes;\nID;Name\nb;B\n', 'a|B|c'],
  ['a A\nc C\n', 'A|b|C'],
])('finds the columns of %j', async (table, labels) => {
  expect((await add(table)).network.labels.join('|')).toBe(labels);
});

test('refuses a table of one column, by name', async () => {
  expect(await refusal(add('a\nb\n'))).toMatch(/^nodes: A table of nodes needs/);
});

test('--nodes takes gzip, and is recorded with a run', { timeout: 60_000 }, async () => {
  const db = ['--db', `${folder.path}/history.db`];
  const nodes = ['--nodes', folder.write('info.gz', gzipSync(INFO))];
  const run = await runJson(['solve', '-', '-k', '3', ...nodes, ...db], EDGES);
  expect(run.members).toContainEqual({ id: 'a', label: 'A' });
  const shown = await runJson(['history', 'show', `${run.runId}`, ...db]);
  expect(shown.provenance.nodeTable.name).toBe('info.gz');
});

test('the service takes a staged table, and never a path', { timeout: 60_000 }, async () => {
  const { call, stage } = openService();
  const file = { fileId: await stage(EDGES), options: {} };
  const nodesFileId = folder.write('info.txt', INFO);
  await expect(call('previewImport', { ...file, nodesFileId })).rejects.toThrow(/no longer open/);
  await call('previewImport', file);
  const origin = { type: 'file', ...file, nodesFileId: await stage(INFO, 'info.txt') } as const;
  expect((await call('createNetwork', { origin })).provenance.nodeTable?.name).toBe('info.txt');
});
