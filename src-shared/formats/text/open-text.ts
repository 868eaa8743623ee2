import { InputError } from '../../errors';
import type { Monitor } from '../../monitor';
import { checkLimit } from '../../network/limits';
import type { NoticeLog } from '../../network/notices';
import type { TextInput } from '../format';
import { type NetworkSource, ReadCancelledError, type ReadProgress } from '../types';
import { refuseKnownBinaryFormat } from '../unsupported/binary-formats';
import { decodeText } from './decode';
import { gunzip, GZIP_SIGNATURE } from './gunzip';
import { joinBytes, peek, startsWithBytes } from './peek';

const HEAD_LENGTH = 1 << 16;
const MAX_HEAD_LINES = 1000;
const MAX_BYTES = 16_000_000_000;
/** Control characters, but for white space, escape and the end-of-file mark of DOS. */
// eslint-disable-next-line no-control-regex
const BINARY_CHARACTER = /[\x00-\x08\x0e-\x19]/;

/** Passes a source on in pieces small enough for progress and cancellation to be prompt. */
export async function* watchBytes(
  { chunks, totalBytes }: NetworkSource,
  monitor: Monitor<ReadProgress>,
): AsyncGenerator<Uint8Array> {
  let bytesRead = 0;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += HEAD_LENGTH) {
      const piece = chunk.subarray(start, start + HEAD_LENGTH);
      yield piece;
      bytesRead += piece.length;
      monitor.onProgress?.({ bytesRead, totalBytes });
    }
  }
}

/** Decompresses and decodes as the text is asked for, and keeps its start for recognition. */
export async function openText(
  name: string,
  stored: AsyncGenerator<Uint8Array>,
  settings: { encoding?: string; isCancelled?: () => boolean; notices: NoticeLog },
): Promise<TextInput> {
  const raw = await peek(stored, GZIP_SIGNATURE.length);
  const isGzip = startsWithBytes(joinBytes(raw.head), GZIP_SIGNATURE);
  const plain = isGzip ? gunzip(raw.chunks) : raw.chunks;
  const bytes = await peek(guard(plain, settings.isCancelled), HEAD_LENGTH);
  const firstBytes = joinBytes(bytes.head);
  refuseKnownBinaryFormat(firstBytes, name);

  const decoded = decodeText(bytes.chunks, firstBytes, settings.encoding, settings.notices);
  const { head, isComplete, chunks } = await peek(decoded, HEAD_LENGTH);
  // Cut to one length, so that no guess depends on how the bytes arrived.
  const start = head.join('').slice(0, HEAD_LENGTH);
  if (BINARY_CHARACTER.test(start)) throw new InputError('The file is binary, not text.');
  if (isComplete && start.trim() === '') throw new InputError('The file is empty.');

  const lines = start.split(/\r\n?|\n/, MAX_HEAD_LINES);
  const hasAllLines = isComplete && lines.length < MAX_HEAD_LINES;
  // The last line may be cut short, or be the nothing after the last line end.
  if (lines.length > 1 && (!hasAllLines || lines.at(-1) === '')) lines.pop();
  return { head: { extension: extensionOf(name), text: start, lines, hasAllLines }, chunks };
}

async function* guard(
  chunks: AsyncGenerator<Uint8Array>,
  isCancelled?: () => boolean,
): AsyncGenerator<Uint8Array> {
  let total = 0;
  for await (const chunk of chunks) {
    if (isCancelled?.()) throw new ReadCancelledError();
    checkLimit((total += chunk.length), MAX_BYTES, 'bytes');
    yield chunk;
  }
}

function extensionOf(name: string): string {
  return /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
}
