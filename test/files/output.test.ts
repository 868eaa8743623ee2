import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkOutputPath } from '../../src-main/files/check-output';
import { writeOutput } from '../../src-main/files/write-output';
import { temporaryFolder } from '../cli/temporary-folder';
import { newPath, open } from '../store/fixtures';

const folder = temporaryFolder();

it.skipIf(process.platform === 'win32')('writes through a link, and keeps a file private', () => {
  const [file, link] = [folder.write('private.csv', 'old'), newPath()];
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  writeOutput(link, 'new');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['new', 0o600]);
});

it('refuses to replace any history, or the one that a command is about to create', () => {
  const [history, future] = [open(), newPath()];
  history.close();
  expect(() => checkOutputPath(history.path)).toThrow('it is a database');
  expect(() => checkOutputPath(future, future)).toThrow('it is being read');
});
