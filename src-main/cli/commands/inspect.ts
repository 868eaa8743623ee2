import type { Command } from 'commander';
import type { ReadOptions } from '../../../src-shared/formats/types';
import { formatNumber } from '../../../src-shared/wording/numbers';
import { addSavingOptions } from '../options/history';
import { addOutputOptions, type OutputOptions } from '../options/output';
import { addReadingOptions, pickSource } from '../options/reading';
import { printJson, printSections } from '../output/print';
import { createReporter } from '../output/reporter';
import { formatTable } from '../output/table';
import { runJob } from '../run-job';

interface InspectOptions extends ReadOptions, OutputOptions {
  labels?: boolean;
}

export function addInspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .description('read a network, and say what it holds and what was guessed')
    .option('--labels', 'also list the label of every node');
  // Scripts pass the same options to every command, though this one saves nothing.
  addSavingOptions(command);
  addReadingOptions(addOutputOptions(command)).action(inspect);
}

async function inspect(file: string, options: InspectOptions): Promise<void> {
  const source = pickSource(file, options);
  const { summary, result } = await runJob(
    { task: 'inspect', source, settings: { labels: options.labels } },
    createReporter('auto'),
  );
  const { format, nodes, edges, totalWeight, weighted, notices } = summary;
  const { labels } = result;
  if (options.json) {
    return printJson({ format, nodes, edges, totalWeight, weighted, notices, labels });
  }
  const figures = formatTable([
    ['Format', format ?? 'unknown'],
    ['Nodes', formatNumber(nodes)],
    ['Edges', formatNumber(edges)],
    ['Weighted', weighted ? 'yes' : 'no'],
    ['Total weight', formatNumber(totalWeight)],
  ]);
  if (labels) printSections(figures, formatTable(labels.map((label) => [label])));
  else printSections(figures);
}
