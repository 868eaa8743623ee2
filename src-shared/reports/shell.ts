const PLAIN_WORD = /^[\w@%+:,./-]+$/;

/** A line for a POSIX shell, in which each word stays one word and nothing is expanded. */
export function shellLine(words: string[]): string {
  return words
    .map((word) => (PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`))
    .join(' ');
}

/** Options by their names in camel case. Those without a value are left out. */
export function flagsOf(options: Record<string, string | number | boolean | undefined>): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    const long = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const flag = name.length === 1 ? `-${name}` : `--${long}`;
    return value === true ? [flag] : [flag, String(value)];
  });
}
