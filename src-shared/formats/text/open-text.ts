import { InputError } from '../../errors';
import type { Monitor } from '../../monitor';
import { checkLimit } from '../../network/limits';
import type { NoticeLog } from '../../network/notices';
import type { TextInput } from '../format';
import { type Gunzip, type NetworkSource, ReadCancelledError, type ReadProgress } from '../types';
import { refuseKnownBinaryFormat, refuseKnownZippedFormat } from '../unsupported/binary-formats';
import { readArchive, ZIP_SIGNATURE, type ZipEntry } from '../zip/archive';
import { soleMember } from '../zip/sole-member';
import { decodeText } from './decode';
import { HEAD_LENGTH, withHead } from './head';
import { joinBytes, peek, startsWithBytes } from './peek';

interface Settings {
  gunzip: Gunzip;
  encoding?: string;
  sheet?: string;
  isCancelled?: () => boolean;
  notices: NoticeLog;
}

const GZIP_SIGNATURE = [0x1f, 0x8b];
const MAX_ARCHIVE_DEPTH = 3;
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
  settings: Settings,
): Promise<TextInput> {
  const file = await unwrap(name, stored, settings);
  if ('entries' in file) {
    const { openWorkbook } = await import('../xlsx/open-workbook');
    return openWorkbook(file.entries, settings);
  }
  refuseKnownBinaryFormat(file.start);
  const decoded = decodeText(file.chunks, file.start, settings.encoding, settings.notices);
  const input = await withHead(decoded, extensionOf(file.name));
  const { text, hasAllLines } = input.head;
  if (BINARY_CHARACTER.test(text)) throw new InputError('The file is binary, not text.');
  if (hasAllLines && text.trim() === '') throw new InputError('The file is empty.');
  return input;
}

/** Takes off layers of gzip and zip, down to a plain file or the parts of a workbook. */
async function unwrap(
  name: string,
  stored: AsyncGenerator<Uint8Array>,
  settings: Settings,
  depth = 0,
): Promise<
  { name: string; start: Uint8Array; chunks: AsyncGenerator<Uint8Array> } | { entries: ZipEntry[] }
> {
  checkLimit(depth, MAX_ARCHIVE_DEPTH, 'layers of compression');
  const { head, chunks } = await peek(guard(stored, settings.isCancelled), HEAD_LENGTH);
  const start = joinBytes(head);
  if (startsWithBytes(start, GZIP_SIGNATURE))
    return unwrap(name, settings.gunzip(chunks), settings, depth + 1);
  if (!startsWithBytes(start, ZIP_SIGNATURE)) return { name, start, chunks };
  const entries = await readArchive(chunks, settings.gunzip);
  const names = entries.map((entry) => entry.name);
  if (names.includes('xl/workbook.xml')) return { entries };
  refuseKnownZippedFormat(names);
  const member = soleMember(entries, settings.notices);
  checkLimit(member.size, MAX_BYTES, 'bytes');
  return unwrap(member.name, member.open(), settings, depth + 1);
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
