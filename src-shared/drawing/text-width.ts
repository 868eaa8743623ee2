/** About as wide as they are tall: a few Latin signs, and East Asian scripts. */
const WIDE = /[%@MW\u2e80-\ud7a3]/g;

/** An estimate, since pictures and charts are laid out where no font can be measured. */
export function textWidth(text: string, fontSize: number): number {
  return fontSize * (0.6 * text.length + 0.4 * (text.match(WIDE)?.length ?? 0));
}
