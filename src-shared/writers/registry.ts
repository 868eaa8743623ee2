import { InputError } from '../errors';
import { LP_WRITER } from './lp';
import { SDPA_WRITER } from './sdpa/sdpa';
import type { Writer } from './types';

const WRITERS: readonly Writer[] = [SDPA_WRITER, LP_WRITER];

export const WRITER_CHOICES = WRITERS.map(({ extension, name }) => `${extension} (${name})`).join(
  ', ',
);

export function writerFor(fileName: string): Writer {
  const writer = WRITERS.find(({ extension }) => fileName.toLowerCase().endsWith(extension));
  if (writer) return writer;
  throw new InputError(
    `The extension of "${fileName}" names no format to write; use one of ${WRITER_CHOICES}.`,
  );
}
