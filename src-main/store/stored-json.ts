import { FileTrouble } from './history-error';

/**
 * The schema admits only valid JSON, so any other is damage that SQLite has not noticed. Call it
 * within the database's `use`, `read` or `write`, which deal with that.
 */
export function parseStored<Data>(text: string): Data {
  try {
    return JSON.parse(text) as Data;
  } catch {
    throw new FileTrouble('DAMAGED');
  }
}
