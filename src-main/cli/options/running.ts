import { Option, type Command } from 'commander';
import { DEFAULT_TIME_LIMIT } from '../../../src-shared/monitor';
import { PROGRESS_STYLES, type ProgressStyle } from '../output/reporter';
import { COUNT, SECONDS, numberOption } from './numbers';

export interface RunningOptions {
  k?: number;
  timeLimit: number;
  threads?: number;
  progress: ProgressStyle;
}

export function sizeOption(): Option {
  return numberOption('-k <K>', 'how many nodes to choose (a built-in has its own)', COUNT);
}

/** The options that every command that solves something shares. */
export function addRunningOptions(command: Command, size: Option = sizeOption()): Command {
  return command
    .addOption(size)
    .addOption(
      numberOption('--time-limit <SECONDS>', 'stop after this long', SECONDS).default(
        DEFAULT_TIME_LIMIT,
      ),
    )
    .addOption(numberOption('--threads <N>', 'use at most this many threads', COUNT))
    .addOption(progressOption());
}

export function progressOption(): Option {
  return new Option(
    '--progress <STYLE>',
    'what to show on standard error; auto is a bar on a terminal',
  )
    .choices(PROGRESS_STYLES)
    .default('auto');
}
