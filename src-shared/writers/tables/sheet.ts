/** Text stays text and a number stays a number; `null` is an empty cell. */
export type Cell = string | number | null;

export interface Sheet {
  /** At most 31 characters, and none of `\ / ? * [ ] :`. */
  name: string;
  header: string[];
  /** Read once, so they can be made on demand. */
  rows: Iterable<Cell[]>;
}
