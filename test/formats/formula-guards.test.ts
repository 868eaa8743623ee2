import { expect, test } from 'vitest';
import { gunzip } from '../../src-main/files/gunzip';
import { readNetwork } from '../../src-shared/formats/read';

test('says so when it removes the apostrophe that guards a formula', async () => {
  const text = "source,target,weight\n'=a,b,1\nb,c,2\n";
  const source = { name: 'edges.csv', chunks: [new TextEncoder().encode(text)] };
  const { network, notices } = await readNetwork({ ...source, gunzip }, {});
  expect(network.ids).toEqual(['=a', 'b', 'c']);
  expect(notices).toContainEqual(
    expect.objectContaining({ kind: 'formula-guards', examples: ["'=a"] }),
  );
});
