import { join } from 'node:path';
import { expect, it } from 'vitest';
import { KITE, ringEdgeList } from './edge-lists';
import { runCli } from './run-cli';
import { temporaryFolder } from './temporary-folder';

const folder = temporaryFolder();
// The self-loop earns a notice, which must not bury the refusal.
const kite = folder.write('kite.txt', `${KITE}a a\n`);
const words = folder.write('words.csv', 'source,target,kind\na,b,binds\nb,c,inhibits\n');
const binary = folder.write(
  'image.bin',
  Uint8Array.from({ length: 4096 }, (_, i) => (i * i) % 251),
);
const huge = folder.write('ring.txt', ringEdgeList(100_000));
const solveKite = ['solve', kite, '-k', '3'];
const boundKite = ['bound', kite, '-k', '3'];

it.each([
  ['a missing file', ['solve', join(folder.path, 'absent.txt'), '-k', '3'], /absent\.txt/],
  ['a folder', ['inspect', folder.path], /folder|directory/],
  ['an empty file', ['solve', folder.write('blank.txt', ''), '-k', '3'], /empty/],
  ['empty standard input', ['inspect', '-'], /empty/],
  ['a binary file', ['solve', binary, '-k', '3'], /binary/],
  ['an unknown built-in', ['solve', 'paper:P7'], /P7/],
  ['no k', ['solve', kite], /-k/],
  ['k of 0', ['solve', kite, '-k', '0'], /-k must be .* at least 1/],
  ['a fractional k', ['solve', kite, '-k', '2.5'], /whole number/],
  ['k above n in a bound', ['bound', kite, '-k', '6', '--relaxation', 'dnn'], /\b5\b/],
  ['weights that are words', ['solve', words, '-k', '2', '--weight', 'kind'], /kind/],
  ['an unknown column', ['inspect', words, '--weight', 'score'], /score/],
  ['a bound too large', ['bound', huge, '-k', '9', '--relaxation', 'dnn'], /memory/],
  ['an unknown relaxation', [...boundKite, '--relaxation', 'lp'], /dnn/],
  ['no relaxation', boundKite, /--relaxation/],
  ['a tolerance of 0', [...boundKite, '--relaxation', 'dnn', '--tolerance', '0'], /--tolerance/],
  ['a negative time limit', [...solveKite, '--time-limit', '-1'], /--time-limit/],
  ['a blank time limit', [...solveKite, '--time-limit', ''], /--time-limit/],
  ['a gap in percent', [...solveKite, '--gap', '5'], /fraction/],
  ['no threads', [...solveKite, '--threads', '0'], /--threads/],
  ['a seed that is a word', [...solveKite, '--seed', 'x'], /--seed/],
  ['an unknown format', [...solveKite, '--format', 'png'], /png/],
  ['an unknown encoding', [...solveKite, '--encoding', 'klingon'], /klingon/],
  ['an unknown rule for duplicates', [...solveKite, '--duplicates', 'last'], /max/],
  ['a mistyped option', [...solveKite, '--timelimit', '3'], /Did you mean --time-limit\?/],
  ['a mistyped command', ['slove', kite, '-k', '3'], /Did you mean "solve"\?/],
  ['a mistyped node', [...solveKite, '--include', 'A'], /no node "A". Did you mean "a"\?/],
  ['an option before the command', ['--db', 'x.db', 'history', 'list'], /command comes first/],
  ['-k without a command', [kite, '-k', '3'], /densek solve FILE/],
  ['a folder to serve', ['serve', folder.path, '--port', '0'], /folder/],
  ['an unknown built-in to serve', ['serve', 'paper:P7', '--port', '0'], /P7/],
  [
    'a certificate onto the history',
    [...boundKite, '--relaxation', 'DNN', '--db', words, '--certificate', words],
    /being read/,
  ],
  ['an unknown command', ['frobnicate'], /frobnicate/],
])('refuses %s in one line, with status 2', async (_, args, cause) => {
  const { status, stdout, stderr } = await runCli([...args, '--json']);
  expect(stderr).toMatch(/^densek: .+\n$/);
  expect(stderr).toMatch(cause);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});
