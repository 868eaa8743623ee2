import type { Command } from 'commander';
import { InputError } from '../../../src-shared/errors';
import type { ReadOptions } from '../../../src-shared/formats/types';
import {
  RELAXATION_NAMES,
  type BoundProgress,
  type RelaxationName,
} from '../../../src-shared/relaxations/types';
import { describeBound } from '../../../src-shared/wording/answer';
import { formatNumber, formatSeconds } from '../../../src-shared/wording/numbers';
import { describeTheorems } from '../../../src-shared/wording/theorems';
import { checkOutputPath } from '../../files/check-output';
import { writeOutput } from '../../files/write-output';
import type { Tasks } from '../../jobs/tasks';
import { defaultHistoryPath } from '../../store/location';
import { choiceOption } from '../options/choice';
import { addSavingOptions, type SavingOptions } from '../options/history';
import { numberOption, type NumberRule } from '../options/numbers';
import { addOutputOptions, type OutputOptions } from '../options/output';
import { addReadingOptions, pickReadOptions } from '../options/reading';
import { addRunningOptions, type RunningOptions } from '../options/running';
import { formatMembers } from '../output/members';
import { printJson, printSections } from '../output/print';
import type { ProgressView } from '../output/reporter';
import { formatTable } from '../output/table';
import { runSavedJob } from '../run-saved-job';

interface BoundOptions extends ReadOptions, RunningOptions, OutputOptions, SavingOptions {
  relaxation: RelaxationName;
  tolerance: number;
  certificate?: string;
  nodes?: string;
}

type Result = Tasks['bound']['result'];

const TOLERANCE: NumberRule = {
  expected: 'a number above 0 and below 1',
  accepts: (value) => value > 0 && value < 1,
};

export function addBoundCommand(program: Command): void {
  const command = program
    .command('bound')
    .description('solve a relaxation, for a value that no k nodes can exceed')
    .addOption(
      choiceOption(
        '--relaxation <NAME>',
        'the model; dnn is the usual one',
        RELAXATION_NAMES,
      ).makeOptionMandatory(),
    );
  addRunningOptions(command).addOption(
    numberOption('--tolerance <T>', 'stop at this relative accuracy', TOLERANCE).default(
      1e-6,
      '1e-6',
    ),
  );
  command.option('--certificate <OUT>', 'write the proof of the bound, for verify');
  addReadingOptions(addSavingOptions(addOutputOptions(command))).action(bound);
}

async function bound(file: string, options: BoundOptions): Promise<void> {
  const { relaxation, tolerance, timeLimit, certificate: path } = options;
  if (path !== undefined) {
    if (relaxation === 'cpp') {
      throw new InputError('cpp is solved by a search, which has no certificate; use met or dnn.');
    }
    checkOutputPath(path, file, options.nodes, options.db || defaultHistoryPath());
  }
  const settings = { relaxation, tolerance, timeLimit };
  const { summary, result, runId } = await runSavedJob({
    task: 'bound',
    location: file,
    options,
    settings: { k: options.k, ...settings, keepsMultipliers: path !== undefined },
    toRequest: (k) => ({ task: 'bound', k, ...settings }),
    viewProgress,
  });
  // The answer comes first, so that a full disk cannot take it away.
  if (options.json) printDocument(result, relaxation, runId);
  else printAnswer(result, relaxation, runId, !summary.countsEdges);
  if (path !== undefined) {
    const certificate = { ...result.certificate, reading: pickReadOptions(options) };
    writeOutput(path, `${JSON.stringify(certificate)}\n`);
  }
}

function printDocument(result: Result, relaxation: RelaxationName, runId: number | null): void {
  const { k, upperBound, objective, iterations, status, seconds, value, details } = result;
  const { theorem4, theorem5, theorem6 } = details;
  const figures = { k, relaxation, upperBound, objective, iterations, status, seconds, runId };
  printJson({ ...figures, value, members: result.namedMembers, theorem4, theorem5, theorem6 });
}

function printAnswer(
  result: Result,
  relaxation: RelaxationName,
  runId: number | null,
  weighted: boolean,
): void {
  const { k, upperBound, objective, iterations, status, seconds, value, details } = result;
  printSections(
    formatMembers(result.namedMembers),
    ...describeTheorems(details).map(({ title, text }) => `${title}\n${text}`),
    formatTable([
      ['Relaxation', relaxation],
      ['Upper bound', formatNumber(upperBound)],
      ['Objective', formatNumber(objective)],
      ['Rounded set', formatNumber(value)],
      ['Iterations', formatNumber(iterations)],
      ['Status', status],
      ['Time', formatSeconds(seconds)],
      ...(runId === null ? [] : [['Saved as', `run ${runId}`]]),
    ]),
    describeBound(result, { k, weighted }),
  );
}

function viewProgress(progress: BoundProgress): ProgressView {
  const { upperBound, objective, infeasibility, iterations, seconds } = progress;
  return {
    caption: `bound ${formatNumber(upperBound)}  iteration ${formatNumber(iterations)}`,
    figures: { upperBound, objective, infeasibility, iterations, seconds },
  };
}
