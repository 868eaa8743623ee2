import { readFileSync } from 'node:fs';

export interface NetworkCase {
  file: string;
  k: number;
  /** The value of a real set of k nodes, so no bound may be below it. */
  bestKnown: number;
  knownBound: number;
  frankWolfe: number;
}

/** The table gives values to six decimals. */
export const TABLE_PRECISION = 1e-6;

export function readSuite(path: string): NetworkCase[] {
  const lines = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => {
    const figure = (column: string): number => {
      const value = Number(row[header.indexOf(column)]);
      if (Number.isNaN(value)) throw new Error(`${path} has no ${column} in "${row.join(' ')}".`);
      return value;
    };
    return {
      file: row[header.indexOf('file')],
      k: figure('k'),
      bestKnown: figure('best_known'),
      knownBound: figure('known_bound'),
      frankWolfe: figure('frank_wolfe'),
    };
  });
}
