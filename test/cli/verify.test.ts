import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { runCli, runJson } from './run-cli';
import { temporaryFolder } from './temporary-folder';

const EDGES = 'a b 3\nb c 2\na c 4\nc d 0.5\nd e 7\n';
const folder = temporaryFolder();
const network = folder.write('network.txt', EDGES);
const proof = join(folder.path, 'proof.json');
const bound = (model: string, out: string) => [
  'bound',
  network,
  '-k',
  '3',
  '--relaxation',
  model,
  '--certificate',
  out,
];

beforeAll(() => runJson([...bound('met', proof), '--unweighted']));

it('verifies a certificate, reading the network as the run did', async () => {
  const verdict = await runJson<{ valid: boolean; upperBound: number }>(['verify', proof, network]);
  expect(verdict.valid).toBe(true);
  expect(verdict.upperBound).toBeCloseTo(3, 4);
});

it('fails with status 1 on a bolder claim, and on another network', async () => {
  const document = JSON.parse(readFileSync(proof, 'utf8')) as object;
  const bolder = folder.write('bolder.json', JSON.stringify({ ...document, upperBound: 2.99 }));
  const overclaim = await runCli(['verify', bolder, network, '--json']);
  expect(overclaim.status).toBe(1);
  expect(JSON.parse(overclaim.stdout)).toMatchObject({ valid: false });
  const other = await runCli(['verify', proof, '-'], `${EDGES}a e 1\n`);
  expect(other.status).toBe(1);
  expect(other.stderr).toMatch(/belongs to another network/);
});

it.each([
  [['verify', network, network], /not JSON/],
  [['verify', join(folder.path, 'none.json'), network], /none\.json/],
  [bound('cpp', join(folder.path, 'none.json')), /no certificate/],
  [bound('dnn', join(folder.path, 'missing', 'proof.json')), /missing/],
  [bound('dnn', folder.path), /folder/],
  [bound('dnn', network), /network\.txt/],
])('refuses mistake %# with status 2', async (args, message) => {
  const { status, stdout, stderr } = await runCli(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(existsSync(join(folder.path, 'none.json'))).toBe(false);
  expect(readFileSync(network, 'utf8')).toBe(EDGES);
});
