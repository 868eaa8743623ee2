import { readFileSync } from 'node:fs';
import { InputError } from '../../src-shared/errors';
import { gunzip } from '../../src-main/files/gunzip';
import { readNetwork } from '../../src-shared/formats/read';
import type { Notice, ReadOptions, ReadResult } from '../../src-shared/formats/types';

export function read(
  content: string | Uint8Array,
  options: ReadOptions = {},
  name = 'file',
): Promise<ReadResult> {
  return readNetwork({ name, chunks: [Buffer.from(content)], gunzip }, options);
}

/** The edges as `a-b:2 b-c:1`, sorted, with the ends of each sorted. */
export function edgesOf({ network: { ids, sources, targets, weights } }: ReadResult): string {
  const ends = (edge: number) => [ids[sources[edge]], ids[targets[edge]]].sort().join('-');
  return Array.from(weights, (weight, edge) => `${ends(edge)}:${weight}`)
    .sort()
    .join(' ');
}

export function noticeKinds({ notices }: ReadResult): string[] {
  return notices.map(({ kind }) => kind);
}

export function noticeOf({ notices }: ReadResult, kind: string): Notice | undefined {
  return notices.find((notice) => notice.kind === kind);
}

/** The message of the `InputError` that a read must end in. */
export async function refusal(reading: Promise<unknown>): Promise<string> {
  try {
    await reading;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The input was accepted.');
}

export function fixture(path: string): Buffer {
  return readFileSync(new URL(`../fixtures/${path}`, import.meta.url));
}

export function fixtureTable(path: string): Record<string, string>[] {
  const lines = fixture(path).toString().trimEnd().split('\n');
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}
