// Writes the library's declarations: those of its entry, and of the files that these import.
// `tsc --declaration` would write them for the whole solver.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const ENTRY = 'src-main/library/index';
const OUTPUT = 'out/types';
const RELATIVE_IMPORT = / from '(\.[^']+)'/g;

function declarationsOf(fileName: string): string {
  const source = readFileSync(fileName, 'utf8');
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, { fileName });
  if (diagnostics.length === 0) return outputText;
  throw new Error(
    `${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`,
  );
}

rmSync(OUTPUT, { recursive: true, force: true });
const modules = new Set([ENTRY]);
for (const module of modules) {
  const text = declarationsOf(`${module}.ts`);
  for (const [, path] of text.matchAll(RELATIVE_IMPORT)) modules.add(join(dirname(module), path));
  const target = join(OUTPUT, `${module}.d.ts`);
  mkdirSync(dirname(target), { recursive: true });
  // Node's resolution, unlike a bundler's, needs the extension.
  writeFileSync(target, text.replace(RELATIVE_IMPORT, " from '$1.js'"));
}
