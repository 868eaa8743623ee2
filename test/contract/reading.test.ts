// The rules of each format are tested in test/formats. Here, the flags must reach them.
import { expect, it } from 'vitest';
import { runCli } from '../cli/run-cli';
import { ask, expectShape, readDocument } from './script';

/** A repeated pair, a self-loop, a weight of 0, a lone node, and a broken record on line 7. */
const TABLE = `source,target,score
007,NA,1
NA,007,3
NA,NA,10
NA,1e3,0
lone,,
007,1e3,NaN
1e3,MARCH1,0.5
`;

it('keeps names as text, and says in notices and on standard error what it did', async () => {
  const run = await runCli(['inspect', '-', '--labels', '--json'], TABLE);
  const network = readDocument('inspect', run);
  expectShape('inspect --labels', network);
  expect(network).toMatchObject({ nodes: 5, edges: 3, totalWeight: 3.5, weighted: true });
  expect(network.labels.sort()).toEqual(['007', '1e3', 'MARCH1', 'NA', 'lone']);
  expect(JSON.stringify(network.notices)).toMatch(/line 7/i);
  for (const { message } of network.notices) expect(run.stderr).toContain(message);
});

it.each([
  ['--duplicates sum --self-loops keep', { edges: 3, totalWeight: 14.5 }],
  ['--duplicates mean --self-loops drop', { edges: 3, totalWeight: 2.5 }],
  ['--duplicates first --min-weight 0.25', { edges: 2, totalWeight: 1.5 }],
  ['--duplicates max --unweighted', { edges: 4, totalWeight: 4, weighted: false }],
])('reads with %s', async (flags, figures) => {
  expect(await ask('inspect', ['inspect', '-', ...flags.split(' ')], TABLE)).toMatchObject(figures);
});

it('takes the format, the columns and the encoding', async () => {
  const bytes = Buffer.from('score,p,q,r\n1,\xc0,5,\xc1\n', 'latin1');
  const flags = '--format edge-list --source p --target 4 --weight q --encoding windows-1251';
  const network = await ask('inspect', ['inspect', '-', '--labels', ...flags.split(' ')], bytes);
  expect(network).toMatchObject({ format: 'edge-list', labels: ['А', 'Б'], totalWeight: 5 });
});
