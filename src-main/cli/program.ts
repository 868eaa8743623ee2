import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addBoundCommand } from './commands/bound';
import { addInspectCommand } from './commands/inspect';
import { addSolveCommand } from './commands/solve';

export function createProgram(): Command {
  const program = new Command('densek')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'densek:')) });
  addInspectCommand(program);
  addSolveCommand(program);
  addBoundCommand(program);
  return program;
}
