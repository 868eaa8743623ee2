import type { Command } from 'commander';
import type { ReadOptions } from '../../../src-shared/formats/types';
import { DEFAULT_SEED, type SolveProgress } from '../../../src-shared/search/types';
import { describeAnswer } from '../../../src-shared/wording/answer';
import { formatGap, formatNumber, formatSeconds } from '../../../src-shared/wording/numbers';
import { addSavingOptions, type SavingOptions } from '../options/history';
import { namesOption } from '../options/names';
import { numberOption, type NumberRule } from '../options/numbers';
import { addOutputOptions, type OutputOptions } from '../options/output';
import { addReadingOptions } from '../options/reading';
import { addRunningOptions, type RunningOptions } from '../options/running';
import { formatMembers } from '../output/members';
import { printJson, printSections } from '../output/print';
import type { ProgressView } from '../output/reporter';
import { formatTable } from '../output/table';
import { runSavedJob } from '../run-saved-job';

interface SolveOptions extends ReadOptions, RunningOptions, OutputOptions, SavingOptions {
  gap: number;
  seed?: number;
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

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('find the k nodes with the most weight among them, and prove how good they are');
  addRunningOptions(command)
    .addOption(numberOption('--gap <FRACTION>', 'stop at this relative gap', FRACTION).default(0))
    .addOption(numberOption('--seed <N>', 'the seed of the random choices', SEED))
    .addOption(namesOption('--include <A,B>', 'nodes that must be in the set, by id or label'))
    .addOption(namesOption('--exclude <A,B>', 'nodes that must not be in the set'));
  addReadingOptions(addSavingOptions(addOutputOptions(command))).action(solve);
}

async function solve(file: string, options: SolveOptions): Promise<void> {
  const { timeLimit, threads, seed = DEFAULT_SEED, include, exclude } = options;
  const settings = { timeLimit, gap: options.gap, seed, threads, include, exclude };
  const { summary, result, runId } = await runSavedJob({
    task: 'solve',
    location: file,
    options,
    settings: { k: options.k, ...settings },
    toRequest: (k) => ({ task: 'solve', k, ...settings }),
    viewProgress,
  });
  const { k, value, upperBound, gap, status, namedMembers: members, seconds } = result;
  if (options.json) {
    return printJson({ k, value, upperBound, gap, status, members, seconds, runId });
  }
  // The answer comes last, where a long list of members cannot push it off the screen.
  printSections(
    formatMembers(members),
    formatTable([
      ['Value', formatNumber(value)],
      ['Upper bound', formatNumber(upperBound)],
      ['Gap', formatGap(gap)],
      ['Status', status],
      ['Time', formatSeconds(seconds)],
      ...(runId === null ? [] : [['Saved as', `run ${runId}`]]),
    ]),
    describeAnswer(result, { k, weighted: !summary.countsEdges }),
  );
}

function viewProgress(progress: SolveProgress): ProgressView {
  const { value, upperBound, gap, searchNodes, seconds } = progress;
  return {
    caption: `best ${formatNumber(value)}  gap ${formatGap(gap)}  bound ${formatNumber(upperBound)}`,
    figures: { value, upperBound, gap, searchNodes, seconds },
  };
}
