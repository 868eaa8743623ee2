/** An estimate, since pictures and charts are laid out where no font can be measured. */
export function textWidth(text: string, fontSize: number): number {
  return 0.6 * fontSize * text.length;
}
