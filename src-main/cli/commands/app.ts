import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../../../src-shared/errors';
import { ElectronUnavailable, findElectron } from '../../desktop/find-electron';
import { launchDesktop } from '../../desktop/launch';
import { isBuiltIn } from '../../files/built-ins';
import { printable } from '../output/printable';
import { addServeOptions, locate, serve, type ServeOptions } from './serve';

export function addAppCommand(program: Command): void {
  const command = program
    .command('app', { isDefault: true })
    .description('open the desktop app, or serve if it cannot start (the default command)');
  addServeOptions(command).action(openApp);

  // Before its options are parsed, or a mistyped command would be blamed on one of them.
  program.hook('preSubcommand', ({ args: [first] }, chosen) => {
    if (chosen !== command || first === undefined || first === command.name()) return;
    if (first.startsWith('-') || isBuiltIn(first) || existsSync(first)) return;
    throw new InputError(
      `"${first}" is neither a command nor a file. "densek --help" lists the commands.`,
    );
  });
}

async function openApp(file: string | undefined, options: ServeOptions): Promise<void> {
  const files = file === undefined ? [] : [await locate(file)];
  try {
    if (file === '-') throw new ElectronUnavailable('it has no standard input');
    const executable = await findElectron(() => tell('Downloading Electron, which happens once.'));
    await launchDesktop(executable, files, options.db);
  } catch (error) {
    if (!(error instanceof ElectronUnavailable)) throw error;
    tell(`The desktop app cannot start: ${error.message}. Serving it to a browser instead.`);
    await serve(file, options);
  }
}

function tell(message: string): void {
  process.stderr.write(`densek: ${printable(message)}\n`);
}
