import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addAppCommand } from './commands/app';
import { addBoundCommand } from './commands/bound';
import { addConvertCommand } from './commands/convert';
import { addExperimentCommand } from './commands/experiment';
import { addHistoryCommand } from './commands/history';
import { addInspectCommand } from './commands/inspect';
import { addPaperCommand } from './commands/paper';
import { addReportCommand } from './commands/report';
import { addServeCommand } from './commands/serve';
import { addSolveCommand } from './commands/solve';
import { addSweepCommand } from './commands/sweep';
import { addVerifyCommand } from './commands/verify';

export function createProgram(): Command {
  const program = new Command('densek')
    .description(description)
    .version(version)
    .helpCommand(true)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'densek:')) });
  addAppCommand(program);
  addServeCommand(program);
  addInspectCommand(program);
  addSolveCommand(program);
  addSweepCommand(program);
  addBoundCommand(program);
  addVerifyCommand(program);
  addPaperCommand(program);
  addExperimentCommand(program);
  addHistoryCommand(program);
  addReportCommand(program);
  addConvertCommand(program);
  return program;
}
