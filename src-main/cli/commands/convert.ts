import type { Command } from 'commander';
import { InputError } from '../../../src-shared/errors';
import type { ReadOptions } from '../../../src-shared/formats/types';
import { RELAXATION_NAMES } from '../../../src-shared/relaxations/types';
import type { Membership } from '../../../src-shared/writers/membership';
import { WRITER_CHOICES, writerFor } from '../../../src-shared/writers/registry';
import type { WriteSettings } from '../../../src-shared/writers/types';
import { checkOutputPath } from '../../files/check-output';
import type { JobSource } from '../../jobs/job';
import { JobFailure } from '../../jobs/job-error';
import { defaultHistoryPath } from '../../store/location';
import { memberIdsOf } from '../../store/members';
import { choiceOption } from '../options/choice';
import { addSavingOptions, type HistoryOptions } from '../options/history';
import { addOutputOptions, type OutputOptions } from '../options/output';
import { addReadingOptions, pickReadOptions, pickSource } from '../options/reading';
import { sizeOption } from '../options/running';
import { printJson, printSections } from '../output/print';
import { createReporter } from '../output/reporter';
import { formatTable } from '../output/table';
import { runJob } from '../run-job';
import { parseRunId, withHistory } from './history/subcommand';

interface ConvertOptions extends ReadOptions, OutputOptions, HistoryOptions, WriteSettings {
  output: string;
  nodes?: string;
  run?: string;
  wholeNetwork?: boolean;
}

interface Input {
  source: JobSource;
  membership?: Membership;
}

const SETTING_FLAGS = [
  ['k', '-k'],
  ['relaxation', '--relaxation'],
] as const;

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('write a network, an answer or a model for another program')
    .requiredOption('-o, --output <OUT>', `its extension picks the format: ${WRITER_CHOICES}`)
    .option('--run <RUN>', "in place of FILE: a run's subgraph, from the history")
    .option('--whole-network', 'with --run: all of its network, with the members marked')
    .addOption(sizeOption())
    .addOption(
      choiceOption(
        '--relaxation <NAME>',
        'the model of a .dat-s file; dnn by default',
        RELAXATION_NAMES,
      ),
    );
  addReadingOptions(addSavingOptions(addOutputOptions(command))).action(convert);
  command.registeredArguments[0].argOptional();
}

async function convert(file: string | undefined, options: ConvertOptions): Promise<void> {
  const { output: path, k, relaxation } = options;
  // Before reading, which can take long.
  const { name: format, takes = [] } = writerFor(path);
  const { source, membership } = chooseInput(file, options);
  const reporter = createReporter('auto');
  const { result } = await runJob(
    { task: 'convert', source, settings: { path, k, relaxation, membership } },
    reporter,
  );
  if (!result.isWritten) {
    throw new JobFailure({ kind: 'cancelled', message: 'Cancelled, so nothing was written.' });
  }
  const { warnings } = result;
  for (const [setting, flag] of SETTING_FLAGS) {
    if (options[setting] === undefined || takes.includes(setting)) continue;
    warnings.push(`${flag} was not used: the ${format} format holds no ${setting}.`);
  }
  for (const warning of warnings) reporter.warn(warning);
  if (options.json) return printJson({ path, format, warnings });
  printSections(
    formatTable([
      ['Format', format],
      ['Written to', path],
    ]),
  );
}

function chooseInput(file: string | undefined, options: ConvertOptions): Input {
  if (options.run !== undefined) {
    if (file !== undefined) throw new InputError('Name either FILE or --run, not both.');
    return inputOfRun(parseRunId(options.run), options);
  }
  if (file === undefined) throw new InputError('Name a FILE to convert, or a run with --run.');
  if (options.wholeNetwork) throw new InputError('--whole-network needs --run.');
  checkOutputPath(options.output, file, options.nodes);
  return { source: pickSource(file, options) };
}

function inputOfRun(runId: number, options: ConvertOptions): Input {
  const reading = Object.values({ ...pickReadOptions(options), nodes: options.nodes });
  if (reading.some((value) => value !== undefined)) {
    throw new InputError('The options for reading a network apply to FILE, not to --run.');
  }
  checkOutputPath(options.output, options.db || defaultHistoryPath());
  return withHistory(options, (history) => {
    const run = history.getRun(runId);
    return {
      source: { content: history.getContent(run.revision.revisionId).bytes },
      membership: { members: memberIdsOf(run), wholeNetwork: options.wholeNetwork },
    };
  });
}
