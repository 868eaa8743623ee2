export interface Peeked<Chunk> {
  head: Chunk[];
  /** True if `head` is the whole stream. */
  isComplete: boolean;
  /** The whole stream, `head` included. */
  chunks: AsyncGenerator<Chunk>;
}

/** Looks at the first `length` bytes or characters of a stream without using them up. */
export async function peek<Chunk extends { length: number }>(
  stream: AsyncGenerator<Chunk>,
  length: number,
): Promise<Peeked<Chunk>> {
  const head: Chunk[] = [];
  let isComplete = false;
  for (let seen = 0; seen < length && !isComplete;) {
    const next = await stream.next();
    if (next.done) isComplete = true;
    else {
      head.push(next.value);
      seen += next.value.length;
    }
  }
  async function* replay(): AsyncGenerator<Chunk> {
    yield* head;
    yield* stream;
  }
  return { head, isComplete, chunks: replay() };
}

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function startsWithBytes(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, position) => bytes[position] === byte);
}
