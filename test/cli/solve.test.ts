import { describe, expect, it } from 'vitest';
import { KITE, randomEdgeList } from './edge-lists';
import { parseEvents, runCli, runJson, type SolveDocument } from './run-cli';

const solve = (input: string, ...args: string[]): Promise<SolveDocument> =>
  runJson<SolveDocument>(['solve', '-', ...args], input);

it('prints the members, the figures and a sentence, and no progress bar into a pipe', async () => {
  const { stdout, stderr } = await runCli(['solve', '-', '-k', '3'], KITE);
  expect(stdout).toMatch(/^Node\na\nb\nc\n\nValue +3\nUpper bound +3\n/);
  expect(stdout).toMatch(/\nProven best: 3 edges among 3 nodes\n$/);
  expect(stderr).not.toContain('\r');
});

it('shows labels beside ids that differ from them', async () => {
  const nodes = 'node [ id 7 label "Ann" ] node [ id 8 label "Bo" ]';
  const gml = `graph [ ${nodes} edge [ source 7 target 8 weight 2.5 ] ]`;
  const { stdout } = await runCli(['solve', '-', '-k', '2'], gml);
  expect(stdout).toMatch(/^Node +Label\n7 +Ann\n8 +Bo\n/);
  expect(stdout).toContain('a total weight of 2.5 among 2 nodes');
});

it('does not call a kept self-loop an edge', async () => {
  const { stdout } = await runCli(['solve', '-', '-k', '1', '--self-loops', 'keep'], 'a b\na a\n');
  expect(stdout).toContain('Proven best: a total weight of 1 among 1 node');
});

it("lets -k, also as -k=2, override a built-in's own", async () => {
  expect((await runJson(['solve', 'paper:P25-7', '-k=2'])).members).toHaveLength(2);
});

describe('odd but ordinary problems', () => {
  const scaled = (unit: string): string =>
    `a b 1${unit}\nb c 2${unit}\na c 3${unit}\nc d 4${unit}\n`;

  it.each([
    ['k = 1', KITE, 1, 0],
    ['k = n', KITE, 5, 5],
    ['no edges', 'p edge 4 0\n', 2, 0],
    ['negative weights', 'a b -1\na c -2\na d -3\nb c -4\nb d -5\nc d -6\n', 3, -7],
    ['negative weights that can be avoided', 'a b -1\nb c -2\n', 2, 0],
    ['weights near 1e-9', scaled('e-9'), 3, 7e-9],
    ['weights near 1e9', scaled('e9'), 3, 7e9],
  ])('solves %s', async (_, input, k, optimum) => {
    const answer = await solve(input, '-k', `${k}`);
    expect(answer.status).toBe('optimal');
    expect(answer.members).toHaveLength(k);
    expect(Math.abs(answer.value - optimum)).toBeLessThanOrEqual(1e-12 * Math.abs(optimum));
    expect(answer.upperBound).toBeGreaterThanOrEqual(answer.value);
    expect(answer.gap).toBeLessThanOrEqual(1e-6);
  });
});

describe('stopping early', () => {
  const hard = randomEdgeList(200);

  it('gives an answer and its distance from the best at a time limit', async () => {
    const { status, stdout } = await runCli(['solve', '-', '-k', '50', '--time-limit', '0'], hard);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Status +time-limit$/m);
    expect(stdout).toMatch(
      /^At most [\d.]+% below the best possible: [\d,]+ edges among 50 nodes$/m,
    );
  });
});

it('streams progress as lines of JSON', async () => {
  const { stderr } = await runCli(['solve', '-', '-k', '3', '--progress', 'json'], `${KITE}a a\n`);
  const events = parseEvents(stderr);
  expect(events.map(({ event }) => event).join(' ')).toMatch(/^read( notice)+( progress)+ end$/);
  expect(events.at(-2)).toMatchObject({ value: 3 });
  expect(events.find((event) => event.event === 'end')?.peakMemoryBytes).toBeGreaterThan(1e6);
});
