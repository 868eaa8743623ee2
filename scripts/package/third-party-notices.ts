// Licences ask that their text go with every copy, and a bundle is a copy.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const OUTPUT = 'out/THIRD-PARTY-NOTICES.txt';
const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

interface Manifest {
  name: string;
  version: string;
  license: string;
}

// The compiler links parts of its standard library into the kernels.
const folders = new Set(['node_modules/assemblyscript']);

/** Goes into every build, those of workers included. Each writes all that is known so far. */
export function thirdPartyNotices(): Plugin {
  return {
    name: 'densek:third-party-notices',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : [],
      );
      for (const id of ids) {
        const [folder] = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/')) ?? [];
        if (folder) folders.add(folder);
      }
    },
    writeBundle() {
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      const opening = 'Densek includes code and fonts from these packages, under their licences.';
      writeFileSync(OUTPUT, `${[opening, ...notices].join(`\n\n${'='.repeat(80)}\n`)}\n`);
    },
  };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  if (texts.length === 0) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}
