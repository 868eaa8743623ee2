import type { Command, Option } from 'commander';
import { DEFAULT_TIME_LIMIT } from '../../../src-shared/monitor';
import { PROGRESS_STYLES, type ProgressStyle } from '../output/reporter';
import { choiceOption } from './choice';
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
      numberOption(
        '--time-limit <SECONDS>',
        'stop after this long, with the best so far',
        SECONDS,
      ).default(DEFAULT_TIME_LIMIT),
    )
    .addOption(
      numberOption('--threads <N>', 'the most threads to use; one a core by default', COUNT),
    )
    .addOption(progressOption());
}

export function progressOption(): Option {
  return choiceOption(
    '--progress <STYLE>',
    'what to show on standard error; auto is a bar on a terminal',
    PROGRESS_STYLES,
  ).default('auto');
}
