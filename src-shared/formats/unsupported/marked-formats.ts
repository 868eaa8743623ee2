import type { UnsupportedFormat } from '../format';

function markedBy(description: string, mark: RegExp, extensions?: string[]): UnsupportedFormat {
  return { description, extensions, recognises: ({ text }) => mark.test(text) };
}

/** Formats that announce themselves near the start of the file. */
export const MARKED_FORMATS: UnsupportedFormat[] = [
  markedBy('a web page', /^\s*<(!doctype html|html[\s>])/i),
  markedBy('XML', /^\s*<(\?xml|!--|!doctype|[\w:]+(\s+[\w:]+\s*=|>\s*<[\w:]+[\s>][^]*<\/))/i),
  markedBy('Matrix Market', /^\s*%+\s*MatrixMarket/i, ['mtx']),
  markedBy('Pajek', /^[ \t]*\*(vertices[ \t]+\d|network\b)/im),
  markedBy('UCINET DL', /^\s*dl[\s,]+(n[rcm]?\s*=|n\s+\d+\s+format|format\b)/i),
  markedBy('GDF', /^\s*nodedef>/i),
  markedBy('DOT', /^[ \t]*(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{]+))?\s*\{/im),
  markedBy('a DIMACS formula', /^p\s+w?cnf\s+\d+\s+\d+/m),
  markedBy('LGL', /^# \S+\r?\n(\S+( [-\d.]+)?\r?\n)*\S+\r?\n# \S+\r?\n/, ['lgl']),
  markedBy('a BioGRID table', /^"?#?BioGRID Interaction ID/i),
  markedBy('PSI-MITAB', /^"?#?ID\(?s?\)? interactor A|\t"?psi-mi:"+MI:\d{4}|\tMI:\d{4}\(/i),
];
