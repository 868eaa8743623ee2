import { CATEGORY_COLORS, NEUTRAL_COLOR } from '../palette';
import type { NodeName } from '../network/node-names';
import { SETTING_FACTS, type Fact } from './facts';
import { runTitle } from './registry';
import type { RunDetails } from './runs';

const COLORS = [...CATEGORY_COLORS, NEUTRAL_COLOR];

/** Each run needs a colour of its own. */
export const MOST_COMPARED = COLORS.length;

/** A run with the letter and the colour that stand for it all over the page. */
export interface Entry {
  run: RunDetails;
  letter: string;
  color: string;
  title: string;
}

export interface SharedMember extends NodeName {
  /** One flag a run. */
  isIn: boolean[];
  count: number;
}

export function toEntry(run: RunDetails, index: number): Entry {
  const letter = String.fromCharCode('A'.charCodeAt(0) + index);
  return { run, letter, color: COLORS[index], title: runTitle(run) };
}

export function differingSettings(runs: RunDetails[]): Fact[] {
  return SETTING_FACTS.filter((fact) => new Set(runs.map(fact.of)).size > 1);
}

/** Every member of any of the sets, matched by id. Those in which the sets differ come first. */
export function overlapOf(sets: NodeName[][]): SharedMember[] {
  const members = new Map<string, SharedMember>();
  sets.forEach((set, index) => {
    for (const node of set) {
      const member = members.get(node.id) ?? { ...node, isIn: sets.map(() => false), count: 0 };
      member.isIn[index] = true;
      member.count++;
      members.set(node.id, member);
    }
  });
  return [...members.values()].sort(
    (a, b) =>
      Number(a.count === sets.length) - Number(b.count === sets.length) || b.count - a.count,
  );
}

/** What to keep in mind when the runs did not solve the same thing. */
export function cautionFor(runs: RunDetails[]): string | undefined {
  const differIn = (key: 'networkId' | 'graphHash'): boolean =>
    new Set(runs.map(({ revision }) => revision[key])).size > 1;
  if (differIn('networkId')) {
    return 'These runs solved different networks, so their values may not be comparable. Members are matched by id.';
  }
  if (differIn('graphHash')) return 'The network was edited or filtered between these runs.';
  return undefined;
}
