import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../cli/temporary-folder';
import { benchmarkNetworks } from './networks';
import type { SuiteOptions } from './suite';

const folder = temporaryFolder();
const options: SuiteOptions = { data: folder.path, timeLimit: 60, parallel: 2 };
let output: string[];

beforeEach(() => {
  output = [];
  vi.spyOn(console, 'log').mockImplementation((line: string) => output.push(line));
  vi.spyOn(console, 'error').mockImplementation((line: string) => output.push(line));
});
afterEach(() => vi.restoreAllMocks());

function writeSuite(...rows: string[]): void {
  const header = 'file k best_known known_bound frank_wolfe';
  folder.write('reference/networks.tsv', [header, ...rows].join('\n').replaceAll(' ', '\t'));
  folder.write('networks/kite.txt', 'a b\nb c\na c\nc d\n');
}

it('measures the selected cases', async () => {
  writeSuite('kite.txt 2 1 1 1', 'kite.txt 3 3 3 2', 'kite.txt 4 4 4 4', 'other.txt 3 3 3 3');
  await benchmarkNetworks({ ...options, file: 'kite', k: '3,4' });
  expect(output).toContainEqual(
    expect.stringMatching(
      /^\| kite.txt \| 3 \| 3 \| 3 \| 2 \| [\d.]+ \| 3 \| 3 \| 0.00% \| 0.00% \| optimal/,
    ),
  );
  expect(output).toContainEqual(expect.stringMatching(/^- Proven optimal.*: 2 of 2$/));
});

it('fails when a bound is below the best known value', async () => {
  writeSuite('kite.txt 4 5 5 4');
  await expect(benchmarkNetworks(options)).rejects.toThrow('The bound 4 is below 5');
});

it('fails when a solve does', async () => {
  writeSuite('absent.txt 3 3 3 3');
  await expect(benchmarkNetworks(options)).rejects.toThrow('ended with status 2');
});

it('says that it skips a suite that is not there', async () => {
  await benchmarkNetworks({ ...options, data: `${folder.path}/absent` });
  expect(output).toEqual([expect.stringMatching(/^Skipped/)]);
});
