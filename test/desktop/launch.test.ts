import { chmodSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { STARTED_LINE } from '../../src-main/desktop/channels';
import { runCli } from '../cli/run-cli';
import { temporaryFolder } from '../cli/temporary-folder';
import { startServe } from '../server/start-serve';

const folder = temporaryFolder();
const file = folder.write('pair.csv', 'a,b\n');
const databasePath = join(folder.path, 'history.db');
const args = [file, '--db', databasePath, '--port', '0'];
afterEach(() => vi.unstubAllEnvs());

/** Puts a shell script in the place of Electron's executable. */
function installElectron(script: string) {
  const executable = folder.write('dist/electron', `#!/bin/sh\n${script}\n`);
  chmodSync(executable, 0o755);
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', dirname(executable));
  vi.stubEnv('DISPLAY', 'unused');
}

async function reasonForServing() {
  const server = await startServe(args);
  expect((await server.call('getStatus', {})).pendingFiles).toMatchObject([{ name: 'pair.csv' }]);
  return (await server.stop()).stderr;
}

it('takes a mistyped command for a mistake', async () => {
  const { status, stderr } = await runCli(['slove', file, '-k', '2']);
  expect(status).toBe(2);
  expect(stderr).toContain('"slove" is neither a command nor a file');
});

describe.runIf(process.platform === 'linux')('densek FILE', () => {
  it('hands the app, the file and the history to Electron', async () => {
    const record = join(folder.path, 'record');
    installElectron(`printf '%s\\n' "$@" "$DENSEK_DB" > '${record}'`);
    expect(await runCli(args)).toEqual({ status: 0, stdout: '', stderr: '' });
    const [appFolder, ...rest] = readFileSync(record, 'utf8').trim().split('\n');
    const { main } = JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8'));
    expect([main, ...rest]).toEqual(['out/main/desktop.js', file, databasePath]);
  });

  it('serves where there is no display', async () => {
    vi.stubEnv('DISPLAY', '');
    vi.stubEnv('WAYLAND_DISPLAY', '');
    expect(await reasonForServing()).toContain('there is no display');
  });

  it('serves where Electron aborts, and passes on its reason', async () => {
    installElectron('echo "FATAL: No GPU" >&2; echo more >&2; exit 133');
    expect(await reasonForServing()).toContain('No GPU');
  });

  it('serves where the system forbids the sandbox, and says so plainly', async () => {
    installElectron(
      'echo "[FATAL:host.cc] The SUID sandbox helper binary was found" >&2; exit 133',
    );
    expect(await reasonForServing()).toContain("forbids Electron's sandbox");
  });

  it('does not serve after a crash of an open window', async () => {
    installElectron(`echo '${STARTED_LINE}'; exit 3`);
    expect(await runCli(args)).toMatchObject({ status: 1, stdout: '' });
  });
});
