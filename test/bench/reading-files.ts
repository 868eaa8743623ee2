// Seeded files for the benchmark of reading.
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { createRandom, randomBelow } from '../../src-shared/random';

export interface GeneratedFile {
  path: string;
  lines: number;
  edges: number;
  /** Those with a score of `HIGH_CONFIDENCE` or more. */
  confidentEdges: number;
}

export interface FileShape {
  nodes: number;
  /** On average. */
  edges: number;
  header?: string;
  listsBothDirections?: boolean;
  nameOf: (node: number) => string;
  hasScores: boolean;
}

export const HIGH_CONFIDENCE = 700;

/** Sorted by source, as databases write them. The file is gzipped if its name says so. */
export async function writeEdges(path: string, shape: FileShape): Promise<GeneratedFile> {
  const file = { path, lines: 0, edges: 0, confidentEdges: 0 };
  const names = Array.from({ length: shape.nodes }, (_, node) => shape.nameOf(node));
  const random = createRandom(1);
  const density = (2 * shape.edges) / (shape.nodes * (shape.nodes - 1));
  const skip = (): number => 1 + Math.floor(Math.log(1 - random()) / Math.log(1 - density));
  /** For each node, its neighbours and their scores in turn. */
  const lists = names.map((): number[] => []);

  function* text(): Generator<string> {
    let block = shape.header ? `${shape.header}\n` : '';
    for (const [source, list] of lists.entries()) {
      for (let target = source + skip(); target < shape.nodes; target += skip()) {
        // As in STRING, most scores are near the least, 150.
        const score = 150 + randomBelow(random, 850 * random() ** 2);
        list.push(target, score);
        if (shape.listsBothDirections) lists[target].push(source, score);
        file.edges++;
        if (score >= HIGH_CONFIDENCE) file.confidentEdges++;
      }
      for (let i = 0; i < list.length; i += 2) {
        block += `${names[source]} ${names[list[i]]}${shape.hasScores ? ` ${list[i + 1]}` : ''}\n`;
      }
      file.lines += list.length / 2;
      list.length = 0;
      if (block.length < 1 << 16) continue;
      yield block;
      block = '';
    }
    yield block;
  }

  const output = createWriteStream(path);
  if (path.endsWith('.gz')) await pipeline(text, createGzip({ level: 1 }), output);
  else await pipeline(text, output);
  return file;
}
