import { Option, type Command } from 'commander';
import type { ReadOptions } from '../../../src-shared/formats/types';
import { RELAXATION_NAMES } from '../../../src-shared/relaxations/types';
import { WRITER_CHOICES, writerFor } from '../../../src-shared/writers/registry';
import type { WriteSettings } from '../../../src-shared/writers/types';
import { JobFailure } from '../failure';
import { addSavingOptions } from '../options/history';
import { addOutputOptions, type OutputOptions } from '../options/output';
import { addReadingOptions, pickReadOptions } from '../options/reading';
import { sizeOption } from '../options/running';
import { printJson, printSections } from '../output/print';
import { createReporter } from '../output/reporter';
import { formatTable } from '../output/table';
import { runJob } from '../run-job';

interface ConvertOptions extends ReadOptions, OutputOptions, WriteSettings {
  output: string;
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('write the problem or a relaxation for another solver')
    .requiredOption('-o, --output <OUT>', `its extension picks the format: ${WRITER_CHOICES}`)
    .addOption(sizeOption())
    .addOption(
      new Option('--relaxation <NAME>', 'the model of a .dat-s file; dnn by default').choices(
        RELAXATION_NAMES,
      ),
    );
  addReadingOptions(addSavingOptions(addOutputOptions(command))).action(convert);
}

async function convert(file: string, options: ConvertOptions): Promise<void> {
  const { output: path, k, relaxation } = options;
  // Before reading, which can take long.
  const { name: format, takesRelaxation } = writerFor(path);
  const reporter = createReporter('auto');
  const source = { location: file, options: pickReadOptions(options) };
  const { result } = await runJob(
    { task: 'convert', source, settings: { path, k, relaxation } },
    reporter,
  );
  if (!result.isWritten) {
    throw new JobFailure({ kind: 'cancelled', message: 'Cancelled, so nothing was written.' });
  }
  if (relaxation && !takesRelaxation) {
    reporter.warn(`--relaxation was not used: the ${format} format holds no relaxation.`);
  }
  if (options.json) return printJson({ path, format });
  printSections(
    formatTable([
      ['Format', format],
      ['Written to', path],
    ]),
  );
}
