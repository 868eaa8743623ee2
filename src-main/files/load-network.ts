import { readNetwork } from '../../src-shared/formats/read';
import type { ReadOptions, ReadProgress, ReadResult } from '../../src-shared/formats/types';
import type { Monitor } from '../../src-shared/monitor';
import { isBuiltIn, loadBuiltIn } from './built-ins';
import { openSource } from './file-source';

/** `location` is a path, `-` for standard input, or a built-in such as `paper:P80`. */
export async function loadNetwork(
  location: string,
  options: ReadOptions,
  monitor?: Monitor<ReadProgress>,
): Promise<ReadResult> {
  if (isBuiltIn(location)) return loadBuiltIn(location, options);
  return readNetwork(await openSource(location), options, monitor);
}
