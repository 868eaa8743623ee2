import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export interface Installation {
  /** An otherwise empty folder to work in. */
  folder: string;
  /** The installed package. */
  root: string;
  bin: string;
}

export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...process.env,
  NODE_ENV: undefined,
  // Nothing may be found in the checkout.
  NODE_PATH: undefined,
  PATH: process.env.PATH?.split(':')
    .filter((folder) => !folder.startsWith(process.cwd()))
    .join(':'),
  // Where better-sqlite3 12 has to be compiled, this saves a minute each time.
  CFLAGS: '-O0',
  CXXFLAGS: '-O0',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  JOBS: 'max',
  // In the folder of each command, and never the user's own.
  DENSEK_DB: 'history.db',
};

export function run(cwd: string, command: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  return promisify(execFile)(command, args, { cwd, env: { ...ENVIRONMENT, ...env } });
}

/** A repository of the checkout as it is now, with changes that are not yet committed. */
export async function snapshot(folder: string): Promise<string> {
  const { stdout } = await run('.', 'git', ['ls-files', '-zco', '--exclude-standard']);
  for (const file of stdout.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  const author = ['-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgSign=false'];
  await run(folder, 'git', ['init']);
  await run(folder, 'git', ['add', '.']);
  await run(folder, 'git', [...author, 'commit', '--quiet', '--no-verify', '-m', 'Snapshot']);
  return `git+${pathToFileURL(folder)}`;
}

export async function pack(folder: string): Promise<string> {
  const { stdout } = await run('.', 'npm', ['pack', '--json', '--pack-destination', folder]);
  return join(folder, JSON.parse(stdout)[0].filename);
}

export async function installInProject(
  folder: string,
  spec: string,
  flags: string[] = [],
): Promise<Installation> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  await run(folder, 'npm', ['install', ...flags, spec]);
  const modules = join(folder, 'node_modules');
  return { folder, root: join(modules, 'densek'), bin: join(modules, '.bin/densek') };
}

export async function installGlobally(folder: string, spec: string): Promise<Installation> {
  mkdirSync(folder);
  await run(folder, 'npm', ['install', '--global', '--install-links', '--prefix', folder, spec]);
  return { folder, root: join(folder, 'lib/node_modules/densek'), bin: join(folder, 'bin/densek') };
}
