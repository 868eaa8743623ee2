import { InputError } from '../../errors';
import { joinBytes } from '../text/peek';
import type { Gunzip } from '../types';

export const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];

const MAX_ARCHIVE_BYTES = 1_000_000_000;
const PIECE_LENGTH = 1 << 14;
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);
const DAMAGED = 'The zip archive or workbook is damaged or cut short.';

export interface ZipEntry {
  name: string;
  /** After decompression. `open` yields no more than this. */
  size: number;
  open: () => AsyncGenerator<Uint8Array>;
}

/** Holds the archive as it is stored, since its directory comes last, and unpacks nothing yet. */
export async function readArchive(
  chunks: AsyncIterable<Uint8Array>,
  gunzip: Gunzip,
): Promise<ZipEntry[]> {
  const parts: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of chunks) {
    if ((total += chunk.length) > MAX_ARCHIVE_BYTES) {
      throw new InputError('The zip archive is larger than 1 GB: unpack it first.');
    }
    parts.push(chunk);
  }
  try {
    return listEntries(joinBytes(parts), gunzip);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(DAMAGED) : error;
  }
}

/** The offsets are those of PKWARE's APPNOTE, sections 4.3 and 4.5.3. */
function listEntries(bytes: Uint8Array, gunzip: Gunzip): ZipEntry[] {
  const view = new DataView(bytes.buffer);
  const u16 = (position: number): number => view.getUint16(position, true);
  const u32 = (position: number): number => view.getUint32(position, true);
  const u64 = (position: number): number => Number(view.getBigUint64(position, true));
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  let position = u32(end - 20) === ZIP64_LOCATOR ? u64(u64(end - 12) + 48) : u32(end + 16);

  const entries: ZipEntry[] = [];
  while (u32(position) === DIRECTORY_ENTRY) {
    const nameEnd = position + 46 + u16(position + 28);
    const extraEnd = nameEnd + u16(position + 30);
    let field = nameEnd;
    while (field < extraEnd && u16(field) !== 1) field += 4 + u16(field + 2);
    const [size, storedSize, header] = [24, 20, 42].map((offset) =>
      u32(position + offset) === IN_ZIP64_FIELD ? u64((field += 8) - 4) : u32(position + offset),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const member: Member = {
      data: bytes.subarray(start, start + storedSize),
      size,
      isEncrypted: (u16(position + 8) & 1) === 1,
      method: u16(position + 10),
      checksum: u32(position + 16),
    };
    const name = new TextDecoder().decode(bytes.subarray(position + 46, nameEnd));
    entries.push({ name: name.replaceAll('\\', '/'), size, open: () => unpack(member, gunzip) });
    position = extraEnd + u16(position + 32);
  }
  if (entries.length % 0x10000 !== u16(end + 10) && u16(end + 10) !== 0xffff) {
    throw new InputError(DAMAGED);
  }
  return entries;
}

interface Member {
  data: Uint8Array;
  size: number;
  isEncrypted: boolean;
  method: number;
  checksum: number;
}

async function* unpack(member: Member, gunzip: Gunzip): AsyncGenerator<Uint8Array> {
  if (member.isEncrypted) throw new InputError('The zip archive has a password: unpack it first.');
  if (member.method !== STORED && member.method !== DEFLATED) {
    throw new InputError('The zip archive uses a compression other than Deflate: unpack it first.');
  }
  let total = 0;
  try {
    for await (const chunk of gunzip(asGzip(member))) {
      if ((total += chunk.length) > member.size) throw new InputError(DAMAGED);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(DAMAGED) : error;
  }
}

/** Gzip has the same data and checksum, so its decompressor streams a member and verifies it. */
// eslint-disable-next-line @typescript-eslint/require-await
async function* asGzip({ data, size, method, checksum }: Member): AsyncGenerator<Uint8Array> {
  yield GZIP_HEADER;
  for (let start = 0; start < data.length; start += PIECE_LENGTH) {
    const piece = data.subarray(start, start + PIECE_LENGTH);
    if (method === STORED) yield storedBlockHeader(piece.length, false);
    yield piece;
  }
  if (method === STORED) yield storedBlockHeader(0, true);
  yield Uint8Array.from([checksum, size].flatMap((word) => [0, 8, 16, 24].map((n) => word >>> n)));
}

function storedBlockHeader(length: number, isLast: boolean): Uint8Array {
  return Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8);
}
