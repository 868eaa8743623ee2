import type { Command } from 'commander';
import { dropSizes, sweepFigures } from '../../../src-shared/experiments/sweep-figures';
import type { SizeRange } from '../../jobs/series';
import { sizeRangeOption } from '../options/size-range';
import { addSolvingOptions, pickSettings, type SolvingOptions } from '../options/solving';
import { printJson, printSections } from '../output/print';
import { describeGroupSweep, describeSweep } from '../output/series';
import { toGroupsDocument, toSolveDocument } from '../output/solve-answer';
import { runSeries } from '../run-series';

type SweepOptions = SolvingOptions & { k: SizeRange };

export function addSweepCommand(program: Command): void {
  const command = program
    .command('sweep')
    .description('solve a range of k, and mark the sizes where natural groups end');
  addSolvingOptions(command, sizeRangeOption()).action((file: string, options: SweepOptions) =>
    options.top === undefined ? sweep(file, options) : sweepGroups(file, options.top, options),
  );
}

async function sweep(file: string, options: SweepOptions): Promise<void> {
  const outcome = await runSeries(
    file,
    { kind: 'sweep', ...options.k, ...pickSettings(options) },
    options,
  );
  if (!options.json) return printSections(...describeSweep(outcome));
  const { answers } = outcome;
  const drops = dropSizes(sweepFigures(answers));
  printJson({ results: answers.map(toSolveDocument), drops, studyId: answers[0].studyId });
}

async function sweepGroups(file: string, count: number, options: SweepOptions): Promise<void> {
  const plan = { kind: 'groups', k: options.k, count, ...pickSettings(options) } as const;
  const outcome = await runSeries(file, plan, options);
  if (!options.json) return printSections(...describeGroupSweep(outcome));
  const { answers } = outcome;
  const bests = answers.filter(({ position }) => position === 0);
  const results = bests.map((best) => toGroupsDocument(answers.filter(({ k }) => k === best.k)));
  printJson({ results, drops: dropSizes(sweepFigures(bests)), studyId: null });
}
