import { readdirSync, readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, join } from 'node:path';

/** An import, or a font that is looked up in a package. Comments of bundled code do not count. */
const PACKAGE_USE =
  /^(?:import |(?![ \t]*(?:\/\/|\/?\*)).*\b(?:import|__require|locate)\()[^"\n]*"((?:@[\w.-]+\/)?\w[\w.:-]*)[^"]*"/gm;

export function listFiles(root: string): string[] {
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => !file.startsWith('node_modules') && statSync(join(root, file)).isFile())
    .sort();
}

/** The files of `out` that `entries` lead to. Every loader names its file, so names are enough. */
export function reachableFiles(root: string, entries: string[]): string[] {
  const built = listFiles(root).filter((file) => file.startsWith('out/'));
  const reached = new Set(entries.map((entry) => join(entry)));
  for (const file of reached) {
    const text = readFileSync(join(root, file), 'latin1');
    const isTypes = file.endsWith('.d.ts');
    for (const other of built.filter((name) => name.endsWith('.d.ts') === isTypes)) {
      if (text.includes(basename(other).replace('.d.ts', '.js'))) reached.add(other);
    }
  }
  return [...reached];
}

export function packagesUsed(root: string): string[] {
  const bundles = listFiles(root).filter((file) => file.startsWith('out/main/'));
  const names = bundles.flatMap((file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(PACKAGE_USE)].map(([, name]) => name),
  );
  return [...new Set(names)].filter((name) => !isBuiltin(name)).sort();
}
