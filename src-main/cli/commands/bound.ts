import { Option, type Command } from 'commander';
import type { ReadOptions } from '../../../src-shared/formats/types';
import {
  RELAXATION_NAMES,
  type BoundProgress,
  type RelaxationName,
} from '../../../src-shared/relaxations/types';
import { describeBound } from '../../../src-shared/wording/answer';
import { formatNumber, formatSeconds } from '../../../src-shared/wording/numbers';
import { addSavingOptions, type SavingOptions } from '../options/history';
import { numberOption, type NumberRule } from '../options/numbers';
import { addOutputOptions, type OutputOptions } from '../options/output';
import { addReadingOptions } from '../options/reading';
import { addRunningOptions, type RunningOptions } from '../options/running';
import { printJson, printSections } from '../output/print';
import type { ProgressView } from '../output/reporter';
import { formatTable } from '../output/table';
import { runSavedJob } from '../run-saved-job';

interface BoundOptions extends ReadOptions, RunningOptions, OutputOptions, SavingOptions {
  relaxation: RelaxationName;
  tolerance: number;
}

const TOLERANCE: NumberRule = {
  expected: 'a number above 0 and below 1',
  accepts: (value) => value > 0 && value < 1,
};

export function addBoundCommand(program: Command): void {
  const command = program
    .command('bound')
    .description('solve a relaxation, for a value that no k nodes can exceed')
    .addOption(
      new Option('--relaxation <NAME>', 'the model')
        .choices(RELAXATION_NAMES)
        .makeOptionMandatory(),
    );
  addRunningOptions(command).addOption(
    numberOption('--tolerance <T>', 'stop at this relative accuracy', TOLERANCE).default(
      1e-6,
      '1e-6',
    ),
  );
  addReadingOptions(addSavingOptions(addOutputOptions(command))).action(bound);
}

async function bound(file: string, options: BoundOptions): Promise<void> {
  const { relaxation, tolerance, timeLimit } = options;
  const settings = { relaxation, tolerance, timeLimit };
  const { summary, result, runId } = await runSavedJob({
    task: 'bound',
    location: file,
    options,
    settings: { k: options.k, ...settings },
    toRequest: (k) => ({ task: 'bound', k, ...settings }),
    viewProgress,
  });
  const { k, upperBound, objective, iterations, status, seconds } = result;
  if (options.json) {
    return printJson({ k, relaxation, upperBound, objective, iterations, status, seconds, runId });
  }
  printSections(
    formatTable([
      ['Relaxation', relaxation],
      ['Upper bound', formatNumber(upperBound)],
      ['Objective', formatNumber(objective)],
      ['Iterations', formatNumber(iterations)],
      ['Status', status],
      ['Time', formatSeconds(seconds)],
      ...(runId === null ? [] : [['Saved as', `run ${runId}`]]),
    ]),
    describeBound(result, { k, weighted: !summary.countsEdges }),
  );
}

function viewProgress(progress: BoundProgress): ProgressView {
  const { upperBound, objective, infeasibility, iterations, seconds } = progress;
  return {
    caption: `bound ${formatNumber(upperBound)}  iteration ${formatNumber(iterations)}`,
    figures: { upperBound, objective, infeasibility, iterations, seconds },
  };
}
