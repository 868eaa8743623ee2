import { readFileSync } from 'node:fs';

const page = readFileSync('docs/library.md', 'utf8');

function firstBlock(language: string): string {
  const [, text] = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(page) ?? [];
  if (!text) throw new Error(`docs/library.md has no block of ${language}.`);
  return text;
}

/** The example as the documentation shows it. */
export const EXAMPLE = { code: firstBlock('js'), output: firstBlock('text') };
