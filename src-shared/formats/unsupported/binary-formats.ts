import { InputError } from '../../errors';
import { startsWithBytes } from '../text/peek';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const UNPACK = 'unpack it first';
const SAVE_AS_CSV = 'save the sheet of edges as CSV';

const BINARY_FORMATS: { signature: number[]; name?: RegExp; kind: string; advice: string }[] = [
  { signature: ZIP, name: /\.(xls[xm]|ods)$/i, kind: 'a workbook', advice: SAVE_AS_CSV },
  { signature: ZIP, name: /\.cys$/i, kind: 'a Cytoscape session', advice: 'export an edge table' },
  { signature: ZIP, name: /\.gephi$/i, kind: 'a Gephi project', advice: 'export it as GML' },
  { signature: ZIP, kind: 'a zip archive', advice: UNPACK },
  { signature: [0xd0, 0xcf, 0x11, 0xe0], kind: 'an old Office document', advice: SAVE_AS_CSV },
  { signature: [0x42, 0x5a, 0x68, 0x39, 0x31, 0x41], kind: 'a bzip2 archive', advice: UNPACK },
  { signature: [0xfd, 0x37, 0x7a, 0x58, 0x5a], kind: 'an xz archive', advice: UNPACK },
  { signature: [0x28, 0xb5, 0x2f, 0xfd], kind: 'a Zstandard archive', advice: UNPACK },
  { signature: [0x37, 0x7a, 0xbc, 0xaf], kind: 'a 7-Zip archive', advice: UNPACK },
  { signature: [0x25, 0x50, 0x44, 0x46, 0x2d], kind: 'a PDF', advice: 'use an edge list' },
];

export function refuseKnownBinaryFormat(head: Uint8Array, fileName: string): void {
  const found = BINARY_FORMATS.find(
    ({ signature, name }) => startsWithBytes(head, signature) && (name?.test(fileName) ?? true),
  );
  if (found) {
    throw new InputError(`The file is ${found.kind}, which cannot be read: ${found.advice}.`);
  }
}
