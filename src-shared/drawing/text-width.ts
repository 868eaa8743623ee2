/** About as wide as they are tall: a few Latin signs, and East Asian scripts. */
const WIDE = /[%@MW\u2e80-\ud7a3]/g;
const CAPITAL = /(?![IJMW])\p{Lu}/gu;

/** An estimate, since pictures and charts are laid out where no font can be measured. */
export function textWidth(text: string, fontSize: number): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  return fontSize * (0.6 * text.length + 0.1 * count(CAPITAL) + 0.4 * count(WIDE));
}
