import type { NoticeLog } from '../../network/notices';
import { type Json, textOf } from './values';

type Reference = Json | undefined;

/** networkx writes a tuple as a list. */
function spell(key: Reference): string | undefined {
  return Array.isArray(key) ? `(${key.map(spellTyped).join(', ')})` : textOf(key);
}

/** Tells the text "1" from the number 1. */
function spellTyped(key: Reference): string | undefined {
  return typeof key === 'string' ? JSON.stringify(key) : spell(key);
}

/** Gives the listed nodes their ids, and finds the node that an end of a link means. */
export class NodeReferences {
  readonly ids: (string | undefined)[];
  private readonly idByKey = new Map<string | undefined, string | undefined>();
  private readonly spellings: Set<string | undefined>;
  /** What the first node is called, if ends are positions in the list of nodes. */
  private readonly firstPosition: number | undefined;

  /** `keys` are the nodes' ids or, if they have none, their names. */
  constructor(
    keys: Reference[],
    hasIds: boolean,
    ends: Reference[],
    private readonly notices: NoticeLog,
  ) {
    this.spellings = new Set(keys.map(spell));
    this.ids = this.distinctIds(keys);
    keys.forEach((key, node) => this.idByKey.set(spellTyped(key), this.ids[node]));
    const given = ends.filter((end) => end !== undefined);
    if (keys.length === 0 || !given.every((end) => typeof end === 'number')) return;
    if (hasIds && !this.prefersPositions(given)) return;

    const countsFromOne = !hasIds && !given.includes(0) && given.includes(keys.length);
    if (countsFromOne) this.report('Links were read as positions of nodes, counted from 1.');
    this.firstPosition = countsFromOne ? 1 : 0;
    // Namesakes are different nodes where links go by position.
    const namesAreIds = new Set(this.ids).size === keys.length && this.ids.every(Boolean);
    if (!hasIds && !namesAreIds)
      this.ids = keys.map((_, node) => `${node + Number(countsFromOne)}`);
  }

  resolve(end: Reference): string | undefined {
    if (end === undefined) return undefined;
    if (this.firstPosition !== undefined) return this.ids[Number(end) - this.firstPosition];
    const id = this.idByKey.get(spellTyped(end));
    if (id !== undefined) return id;
    const text = spell(end);
    if (text && this.spellings.has(text)) {
      const message = 'A number and the same digits as text were taken to be one node.';
      this.notices.add('matched-ids', message, () => text);
    }
    return text;
  }

  private distinctIds(keys: Reference[]): (string | undefined)[] {
    const nonTexts = new Set(keys.filter((key) => typeof key !== 'string').map(spell));
    return keys.map((key) => {
      if (typeof key !== 'string' || !nonTexts.has(key)) return spell(key);
      let id = `"${key}"`;
      while (this.spellings.has(id)) id = `"${id}"`;
      const message = 'Ids such as 1 and "1" are two nodes: the text keeps its quotes.';
      this.notices.add('split-ids', message, () => id);
      return id;
    });
  }

  /** d3 and networkx 1 give nodes ids, and still link them by position. */
  private prefersPositions(ends: number[]): boolean {
    const idHits = ends.filter((end) => this.spellings.has(String(end))).length;
    const positionHits = ends.filter((end) => this.ids[end] !== undefined).length;
    if (positionHits > idHits) {
      this.report(
        'Links were read as positions in the list of nodes, since they do not fit its ids.',
      );
    } else if (positionHits === ends.length && ends.some((end) => this.ids[end] !== String(end))) {
      this.report('Links were read as ids; if they are positions, remove the ids of the nodes.');
    }
    return positionHits > idHits;
  }

  private report(message: string): void {
    this.notices.add('guessed-endpoints', message);
  }
}
