import { InputError } from '../errors';
import type { Monitor } from '../monitor';
import { NetworkBuilder } from '../network/builder';
import { NoticeLog } from '../network/notices';
import { reportDateLikeNames } from './date-like-names';
import { chooseFormat } from './registry';
import { reportSimilarNames } from './similar-names';
import { openText, watchBytes } from './text/open-text';
import type { NetworkSource, ReadOptions, ReadProgress, ReadResult } from './types';
import { readNodeSheet } from './xlsx/node-sheet';

/** Throws an `InputError` for what cannot be read, and `ReadCancelledError` when cancelled. */
export async function readNetwork(
  source: NetworkSource,
  options: ReadOptions,
  monitor: Monitor<ReadProgress> = {},
): Promise<ReadResult> {
  const bytes = watchBytes(source, monitor);
  try {
    return await readBytes(source, bytes, options, monitor.isCancelled);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${source.name}: ${error.message}`) : error;
  } finally {
    // Closes the source after a refusal too.
    await bytes.return(undefined);
  }
}

async function readBytes(
  { name, gunzip }: NetworkSource,
  bytes: AsyncGenerator<Uint8Array>,
  options: ReadOptions,
  isCancelled?: () => boolean,
): Promise<ReadResult> {
  const notices = new NoticeLog();
  const builder = new NetworkBuilder(options, notices);
  const input = await openText(name, bytes, {
    encoding: options.encoding,
    isCancelled,
    notices,
    gunzip,
  });
  const format = chooseFormat(input.head, options);
  const {
    format: kind,
    hasWeights,
    table,
  } = await format.read(input, { options, builder, notices });
  const nodeSheet = input.workbook?.nodeSheet;
  if (nodeSheet) await readNodeSheet(nodeSheet, { options, builder, notices });
  const network = builder.build();
  if (network.ids.length === 0) throw new InputError('The file holds no nodes.');

  reportSimilarNames(network.ids, notices);
  reportDateLikeNames(network.labels, notices);
  if (!table && (options.source ?? options.target) !== undefined) {
    notices.add('ignored-option', '--source and --target apply only to tables.');
  }
  const countsRepeats = options.duplicates === 'sum' && notices.find('repeated-pairs');
  const weighted = (hasWeights && !options.unweighted) || Boolean(countsRepeats);
  return { network, format: kind ?? format.name, weighted, notices: notices.list(), table };
}
