import { InputError } from '../../errors';
import type { NoticeLog } from '../../network/notices';
import { declaredEncoding } from '../xml/declared-encoding';
import { joinBytes, startsWithBytes } from './peek';

/** Called with no bytes at the end of the file. */
type Decoder = (bytes?: Uint8Array) => string;

const FALLBACK_ENCODING = 'windows-1252';
const LENIENT_UTF8 = new TextDecoder('utf-8');
const EMPTY = new Uint8Array();
const BYTE_ORDER_MARK = /^\uFEFF+/;

/** A byte-order mark decides first, then `requested`, then the bytes and what XML declares. */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array>,
  head: Uint8Array,
  requested: string | undefined,
  notices: NoticeLog,
): AsyncGenerator<string> {
  const encoding =
    markedEncoding(head) ?? requested ?? unmarkedUtf16(head) ?? declaredEncoding(head, notices);
  const decode = encoding === undefined ? guessingDecoder(notices) : strictDecoder(encoding);
  let atStart = true;
  for await (const chunk of chunks) {
    const text = decode(chunk);
    yield atStart ? text.replace(BYTE_ORDER_MARK, '') : text;
    atStart &&= text === '';
  }
  yield decode();
}

function markedEncoding(head: Uint8Array): string | undefined {
  if (startsWithBytes(head, [0xff, 0xfe, 0, 0]) || startsWithBytes(head, [0, 0, 0xfe, 0xff])) {
    throw new InputError('The text is in UTF-32, which is not supported: save it as UTF-8.');
  }
  if (startsWithBytes(head, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWithBytes(head, [0xff, 0xfe])) return 'utf-16le';
  if (startsWithBytes(head, [0xfe, 0xff])) return 'utf-16be';
  return undefined;
}

/** In UTF-16, digits, separators and Latin letters have a zero byte, always on the same side. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, position) => (zeros[position % 2] += Number(byte === 0)));
  if (zeros[1] > sample.length / 8 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > sample.length / 8 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return undefined;
}

function strictDecoder(encoding: string): Decoder {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `The encoding "${encoding}" is unknown: try one such as utf-8, windows-1252 or shift_jis.`,
    );
  }
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new InputError(`The file is binary, or its text is not valid ${encoding}.`);
    }
  };
}

/** UTF-8, and the Western Windows code page for the bytes that are not. */
function guessingDecoder(notices: NoticeLog): Decoder {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const fallback = strictDecoder(FALLBACK_ENCODING);
  let heldBack: Uint8Array = EMPTY;
  return (chunk) => {
    const bytes = chunk && heldBack.length === 0 ? chunk : joinBytes([heldBack, chunk ?? EMPTY]);
    const end = chunk ? lengthOfWholeCharacters(bytes) : bytes.length;
    heldBack = bytes.slice(end);
    try {
      return utf8.decode(bytes.subarray(0, end));
    } catch {
      const message = `Text that is not UTF-8 was read as ${FALLBACK_ENCODING} (see --encoding).`;
      if (!notices.find('assumed-encoding')) notices.add('assumed-encoding', message);
      // The fallback has a character for each byte, so a position in the text is one in the bytes.
      return fallback(bytes.subarray(0, end)).replace(/\P{ASCII}+/gu, (run, start: number) => {
        const text = LENIENT_UTF8.decode(bytes.subarray(start, start + run.length));
        return text.includes('\uFFFD') ? run : text;
      });
    }
  };
}

/** Leaves out the last character if it has several bytes: the chunk may end in its middle. */
function lengthOfWholeCharacters(bytes: Uint8Array): number {
  for (let position = bytes.length - 1; position >= Math.max(0, bytes.length - 4); position--) {
    if (bytes[position] < 0x80) break;
    if (bytes[position] >= 0xc0) return position;
  }
  return bytes.length;
}
