import type { Command } from 'commander';
import type { ReadOptions } from '../../../src-shared/formats/types';
import type { SolveProgress } from '../../../src-shared/search/types';
import { describeAnswer } from '../../../src-shared/wording/answer';
import { formatGap, formatNumber, formatSeconds } from '../../../src-shared/wording/numbers';
import type { Member } from '../../jobs/tasks';
import { numberOption, type NumberRule } from '../options/numbers';
import { addOutputOptions, type OutputOptions } from '../options/output';
import { addReadingOptions } from '../options/reading';
import { addRunningOptions, type RunningOptions } from '../options/running';
import { printJson, printSections } from '../output/print';
import { createReporter, type ProgressView } from '../output/reporter';
import { formatTable } from '../output/table';
import { runJob } from '../run-job';

interface SolveOptions extends ReadOptions, RunningOptions, OutputOptions {
  gap: number;
  seed?: number;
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
    .addOption(numberOption('--seed <N>', 'the seed of the random choices', SEED));
  addReadingOptions(addOutputOptions(command)).action(solve);
}

async function solve(file: string, options: SolveOptions): Promise<void> {
  const source = { location: file, options };
  const { timeLimit, seed } = options;
  const { summary, result } = await runJob(
    { task: 'solve', source, settings: { k: options.k, timeLimit, gap: options.gap, seed } },
    createReporter(options.progress, timeLimit),
    viewProgress,
  );
  const { k, value, upperBound, gap, status, namedMembers: members, seconds } = result;
  if (options.json) {
    return printJson({ k, value, upperBound, gap, status, members, seconds, runId: null });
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
    ]),
    describeAnswer(result, { k, weighted: !summary.countsEdges }),
  );
}

function formatMembers(members: Member[]): string {
  return members.every(({ id, label }) => id === label)
    ? formatTable([['Node'], ...members.map(({ id }) => [id])])
    : formatTable([['Node', 'Label'], ...members.map(({ id, label }) => [id, label])]);
}

function viewProgress(progress: SolveProgress): ProgressView {
  const { value, upperBound, gap, searchNodes, seconds } = progress;
  return {
    caption: `best ${formatNumber(value)}  gap ${formatGap(gap)}  bound ${formatNumber(upperBound)}`,
    figures: { value, upperBound, gap, searchNodes, seconds },
  };
}
