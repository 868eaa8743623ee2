import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';

// Bundled packages can clash with what the build adds, and a lazy chunk shows it only when loaded.
it('builds only modules that Node can parse', () => {
  const files = readdirSync('out/main').map((name) => `out/main/${name}`);
  const parseAll = `process.stdout.write(String(process.argv.slice(1).map((identifier) =>
    new vm.SourceTextModule(fs.readFileSync(identifier, 'utf8'), { identifier })).length))`;
  const flags = ['--experimental-vm-modules', '--no-warnings', '--input-type=commonjs'];
  const printed = execFileSync(process.execPath, [...flags, '-e', parseAll, ...files]);
  expect(Number(String(printed))).toBe(files.length);
});
