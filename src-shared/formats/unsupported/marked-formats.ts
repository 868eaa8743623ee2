import type { UnsupportedFormat } from '../format';

function markedBy(description: string, mark: RegExp, extensions?: string[]): UnsupportedFormat {
  return { description, extensions, recognises: ({ text }) => mark.test(text) };
}

/** Formats that announce themselves near the start of the file. */
export const MARKED_FORMATS: UnsupportedFormat[] = [
  markedBy('a web page', /^\s*<(!doctype html|html[\s>])/i),
  markedBy('XML', /^\s*<(\?xml|!--|!doctype|[\w:]+(\s+[\w:]+\s*=|>\s*<[\w:]+[\s>][^]*<\/))/i),
  markedBy('a DIMACS formula', /^p\s+w?cnf\s+\d+\s+\d+/m),
  markedBy('LGL', /^# \S+\r?\n(\S+( [-\d.]+)?\r?\n)*\S+\r?\n# \S+\r?\n/, ['lgl']),
];
