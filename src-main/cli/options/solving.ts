import type { Command, Option } from 'commander';
import type { SolveRequest } from '../../../src-shared/api/runs';
import type { ReadOptions } from '../../../src-shared/formats/types';
import { DEFAULT_SEED } from '../../../src-shared/search/types';
import { addSavingOptions, type SavingOptions } from './history';
import { namesOption } from './names';
import { COUNT, numberOption, type NumberRule } from './numbers';
import { addOutputOptions, type OutputOptions } from './output';
import { addReadingOptions } from './reading';
import { addRunningOptions, type RunningOptions } from './running';

export interface SolvingOptions
  extends ReadOptions, Omit<RunningOptions, 'k'>, OutputOptions, SavingOptions {
  gap: number;
  seed: number;
  top?: number;
  include?: string[];
  exclude?: string[];
}

const FRACTION: NumberRule = {
  expected: 'a fraction from 0 to 1, such as 0.01 for 1%',
  accepts: (value) => value >= 0 && value <= 1,
};

const SEED: NumberRule = {
  expected: 'a whole number from 0 to 4294967295',
  accepts: (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 32,
};

/** The options that `solve` and `sweep` share. Each has a `-k` of its own. */
export function addSolvingOptions(command: Command, size: Option): Command {
  addRunningOptions(command, size)
    .addOption(
      numberOption(
        '--gap <FRACTION>',
        'stop once this close to the best possible: 0.01 is 1%',
        FRACTION,
      ).default(0),
    )
    .addOption(
      numberOption('--seed <N>', 'the seed of the random choices', SEED).default(DEFAULT_SEED),
    )
    .addOption(namesOption('--include <A,B>', 'nodes that must be in the set, by id or label'))
    .addOption(namesOption('--exclude <A,B>', 'nodes that must not be in the set'))
    .addOption(numberOption('--top <N>', 'find N groups, each among the nodes still left', COUNT));
  return addReadingOptions(addSavingOptions(addOutputOptions(command)));
}

export function pickSettings(options: SolvingOptions): Omit<SolveRequest, 'task' | 'k' | 'start'> {
  const { timeLimit, gap, seed, threads, include, exclude } = options;
  return { timeLimit, gap, seed, threads, include, exclude };
}
