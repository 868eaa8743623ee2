import { expect, test } from 'vitest';
import { createRandom, randomBelow } from '../../src-shared/random';
import { read } from './reading';

// "Aa" and "BB" have the same hash.
const NAMES = ['Aa', 'BB', 'AaBB', 'BBAa', '7', '007', 'é', 'from', 'x y'];
const WEIGHTS = ['1', '25', '0.5', '-3', '1e2', '12345678901234567890', '2', 'NA'];

test.each(['\n', '\r\n', '\r'])('plain rows ending in %j read as quoted ones do', async (end) => {
  const random = createRandom(1);
  const pick = (choices: string[]) => choices[randomBelow(random, choices.length)];
  const header = ['from', 'to', 'weight'];
  const rows = Array.from({ length: 9000 }, () => [pick(NAMES), pick(NAMES), pick(WEIGHTS)]);
  const write = (quote: string) =>
    [header, ...rows, header, ...rows]
      .map((cells) => cells.map((cell) => quote + cell + quote).join(','))
      .join(end);
  for (const options of [
    { duplicates: 'first' },
    { duplicates: 'sum', unweighted: true },
  ] as const) {
    expect(await read(write(''), options)).toEqual(await read(write('"'), options));
  }
});
