/** Rows are printed one at a time, so that a long benchmark shows its results as they come. */
export function printTableHeader(columns: string[]): void {
  printTableRow(columns);
  printTableRow(columns.map(() => '---'));
}

export function printTableRow(cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function showSeconds(seconds: number): string {
  return seconds < Infinity ? seconds.toFixed(2) : 'never';
}

export function showValue(value: number): number {
  return Number(value.toFixed(4));
}
