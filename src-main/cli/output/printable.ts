/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a file must not move the cursor or retitle the window of the terminal that shows it. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** One line of JSON. Its escapes are those of `printable`, so a parser gets the text back whole. */
export function jsonLine(document: unknown): string {
  return `${printable(JSON.stringify(document))}\n`;
}
