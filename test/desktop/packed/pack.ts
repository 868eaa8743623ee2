import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { build } from 'electron-builder';
import config from '../../../electron-builder.config';

/** How tools find the fuses in Electron's executable: a marker, a version, a length, the defaults. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09101100011';

/**
 * Runs electron-builder's real packing for Linux, around a file that stands in for Electron.
 * Then it turns app.asar into a folder of the same name, which is how Electron's main thread sees it.
 */
export async function pack(folder: string) {
  const electronDist = join(folder, 'electron');
  mkdirSync(join(electronDist, 'resources'), { recursive: true });
  writeFileSync(join(electronDist, 'electron'), FUSE_WIRE);
  // It checks the configuration against its schema first.
  await build({
    linux: ['dir'],
    publish: 'never',
    config: { ...config, electronDist, directories: { ...config.directories, output: folder } },
  });

  const app = join(
    folder,
    process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
  );
  const archive = join(app, 'resources/app.asar');
  extractAll(archive, `${archive}.extracted`);
  renameSync(archive, `${archive}.original`);
  renameSync(`${archive}.extracted`, archive);
  const executable = join(app, config.linux.executableName);
  return { executable, archive, unpacked: `${archive}.unpacked` };
}
