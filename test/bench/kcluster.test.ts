import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../cli/temporary-folder';
import { benchmarkClusters } from './kcluster';

const folder = temporaryFolder();
let output: string[];

beforeEach(() => {
  output = [];
  vi.spyOn(console, 'log').mockImplementation((line: string) => output.push(line));
  vi.spyOn(console, 'error').mockImplementation((line: string) => output.push(line));
});
afterEach(() => vi.restoreAllMocks());

function runKite(published: number): Promise<void> {
  const table = `file n k optimum biqcrunch_nodes biqcrunch_cpu_s\nkite.txt 4 3 ${published} 1 2.5`;
  folder.write('reference/kcluster.tsv', table.replaceAll(' ', '\t'));
  folder.write('kcluster/kite.txt', 'a b\nb c\na c\nc d\n');
  return benchmarkClusters({ data: folder.path, parallel: 1 });
}

it('says that it uses the recorded seconds', async () => {
  await runKite(3);
  expect(output[0]).toContain('recorded');
  expect(output).toContainEqual(expect.stringMatching(/^\| kite.txt .* optimal .* 2\.50 /));
});

it('fails when an optimum differs from the published one', async () => {
  await expect(runKite(2)).rejects.toThrow('The value 3 contradicts the published optimum, 2');
  await expect(runKite(4)).rejects.toThrow('The bound 3 is below 4');
});
