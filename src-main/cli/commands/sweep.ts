import type { Command } from 'commander';
import { dropSizes, sweepFigures } from '../../../src-shared/experiments/sweep-figures';
import { sizeRangeOption, type SizeRange } from '../options/size-range';
import { addSolvingOptions, pickSettings, type SolvingOptions } from '../options/solving';
import { printJson, printSections } from '../output/print';
import { describeSweep } from '../output/series';
import { toSolveDocument } from '../output/solve-answer';
import { runSeries } from '../run-series';

export function addSweepCommand(program: Command): void {
  const command = program
    .command('sweep')
    .description('solve a range of k, and mark the sizes where natural groups end');
  addSolvingOptions(command, sizeRangeOption()).action(sweep);
}

async function sweep(file: string, options: SolvingOptions & { k: SizeRange }): Promise<void> {
  const outcome = await runSeries(
    file,
    { kind: 'sweep', ...options.k, ...pickSettings(options) },
    options,
  );
  if (!options.json) return printSections(...describeSweep(outcome));
  const { answers, studyId } = outcome;
  const drops = dropSizes(sweepFigures(answers));
  printJson({ results: answers.map(toSolveDocument), drops, studyId });
}
