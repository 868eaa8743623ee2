import type { Command } from 'commander';
import { DEFAULT_TIME_LIMIT } from '../../../src-shared/monitor';
import type { PaperResults } from '../../../src-shared/api/paper';
import { InputError } from '../../../src-shared/errors';
import { checkResults, countVerdicts, valuesOf } from '../../../src-shared/experiments/paper-check';
import { describeCheck, describeMismatch } from '../../../src-shared/experiments/paper-check';
import type { CheckedInstance } from '../../../src-shared/experiments/paper-check';
import { paperReport } from '../../../src-shared/experiments/paper-report/report';
import { explainError, table3 } from '../../../src-shared/experiments/paper-report/tables';
import { countOf, formatSeconds } from '../../../src-shared/wording/numbers';
import { checkOutputPath } from '../../files/check-output';
import { writeOutput } from '../../files/write-output';
import workerPath from '../../paper/paper-worker?modulePath';
import { runPaper, type PaperSettings } from '../../paper/run-paper';
import { renderHtml } from '../../reports/html';
import { EXIT_STATUS } from '../failure';
import { onInterrupt } from '../interrupt';
import { addSavingOptions, type SavingOptions } from '../options/history';
import { namesOption } from '../options/names';
import { COUNT, SECONDS, numberOption } from '../options/numbers';
import { addOutputOptions, type OutputOptions } from '../options/output';
import { printJson, printSections } from '../output/print';
import { createReporter } from '../output/reporter';
import { formatTable } from '../output/table';
import { savePaperResults } from '../save-paper-results';

interface PaperOptions extends PaperSettings, OutputOptions, SavingOptions {
  output?: string;
}

export function addPaperCommand(program: Command): void {
  const command = program
    .command('paper')
    .description('repeat the experiments of the paper, and check them against reference values')
    .option('-o, --output <REPORT>', 'write a report to this .html file')
    .addOption(namesOption('--instances <A,B>', 'only these, such as P80, P25-7 or all of P50'))
    .addOption(
      numberOption('--time-limit <SECONDS>', 'for each solve', SECONDS).default(DEFAULT_TIME_LIMIT),
    )
    .addOption(numberOption('--threads <N>', 'use at most this many threads', COUNT));
  addSavingOptions(addOutputOptions(command)).action(paper);
}

async function paper(options: PaperOptions): Promise<void> {
  const { output } = options;
  if (output !== undefined) checkReportPath(output);
  const reporter = createReporter('auto');
  const run = runPaper(workerPath, options, ({ done, total }) =>
    reporter.progress({ caption: `Solved ${done} of ${total}`, figures: { done, total } }),
  );
  const stopListening = onInterrupt(run.stop);
  const results = await run.results.finally(reporter.end);
  if (options.save) savePaperResults(options.db, results, reporter.warn);

  const rows = checkResults(results);
  const counts = countVerdicts(rows);
  const { seconds, threads, wasStopped } = results;
  if (options.json) printJson({ ...counts, wasStopped, seconds, threads, instances: rows });
  else printSummary(rows, results);
  if (output !== undefined) writeOutput(output, renderHtml(paperReport(results)));
  if (counts.differs > 0) process.exitCode = EXIT_STATUS.failure;
  stopListening();
}

/** Before the work, so that a typing error does not waste it. */
function checkReportPath(path: string): void {
  if (!/\.html?$/i.test(path)) throw new InputError(`The report "${path}" must end in .html.`);
  checkOutputPath(path);
}

function printSummary(rows: CheckedInstance[], results: PaperResults): void {
  const { columns, groups } = table3(rows);
  const lines = groups.flat().map((cells) => cells.map(({ text }) => text));
  const mismatches = valuesOf(rows).filter(({ verdict }) => verdict !== 'matches');
  const time = `${formatSeconds(results.seconds)} on ${countOf(results.threads, 'thread')}`;
  const sections = [
    lines.length > 0 ? formatTable([columns.map(({ title }) => title), ...lines]) : '',
    explainError(rows) ?? '',
    mismatches.map(describeMismatch).join('\n'),
    `${describeCheck(rows)}\n${results.wasStopped ? 'Stopped after' : 'It took'} ${time}.`,
  ];
  printSections(...sections.filter(Boolean));
}
