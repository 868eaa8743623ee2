import type { Piece } from './types';

const CHUNK_CHARACTERS = 1 << 16;

/** Ends each line, and gathers the lines into chunks of UTF-8. */
export function* toChunks(pieces: Iterable<Piece>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let text = '';
  for (const piece of pieces) {
    const isLine = typeof piece === 'string';
    if (isLine) text += `${piece}\n`;
    if (isLine && text.length < CHUNK_CHARACTERS) continue;
    yield encoder.encode(text);
    text = '';
    if (!isLine) yield piece;
  }
  yield encoder.encode(text);
}
