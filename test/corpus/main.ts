// npm run test:corpus -- DIR [FILTER]: checks the files whose paths hold FILTER, or else all.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findMismatches, readExpectations } from './check';

const TABLES = { formats: 'MANIFEST.tsv', networks: 'MANIFEST.tsv', inputs: 'EXPECTED.tsv' };

async function checkCorpus(root: string, filter = ''): Promise<boolean> {
  let checked = 0;
  let failed = 0;
  for (const [folder, tableName] of Object.entries(TABLES)) {
    const table = join(root, folder, tableName);
    if (!existsSync(table)) {
      console.log(`${table} is missing.`);
      return false;
    }
    for (const expected of readExpectations(table)) {
      const name = `${folder}/${expected.file}`;
      if (!name.includes(filter)) continue;
      const mismatches = await findMismatches(join(root, name), expected);
      for (const mismatch of mismatches) console.log(`${name}: ${mismatch}`);
      checked++;
      if (mismatches.length > 0) failed++;
    }
  }
  console.log(`${checked - failed} of ${checked} files give their listed results.`);
  return checked > 0 && failed === 0;
}

const [root, filter] = process.argv.slice(2);
if (!root) console.error('Usage: npm run test:corpus -- DIR [FILTER]');
process.exitCode = root && (await checkCorpus(root, filter)) ? 0 : 1;
