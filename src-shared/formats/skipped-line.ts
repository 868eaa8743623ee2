import type { ReadContext } from './format';

export function reportSkippedLine({ notices }: ReadContext, line: number, text: string): void {
  const message = 'Comments, titles and repeated headers were skipped.';
  notices.add('skipped-lines', message, () => `line ${line}: ${text}`);
}

export function reportExtraNumbers({ notices }: ReadContext, line: number, cells: string[]): void {
  const message = 'Numbers beyond the last column were ignored.';
  notices.add('extra-cells', message, () => `line ${line}: ${cells.join(' ')}`);
}
