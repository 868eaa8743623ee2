import type { TroubleListener } from './connection';
import { openHistory, type History } from './history';
import { isExplained } from './history-error';
import { IN_MEMORY } from './location';

/** For work that must go on: a history that cannot even be read gives way to one in memory. */
export function openHistoryOrMemory(
  path: string | undefined,
  listener: Required<TroubleListener>,
): History {
  try {
    return openHistory(path, listener);
  } catch (error) {
    if (!isExplained(error)) throw error;
    listener.onUnsaved(error.message);
    return openHistory(IN_MEMORY);
  }
}
