import type { Cut } from '../../relaxations/cuts';
import type { Legacy, Subproblem } from '../tree/subproblem';

type PackedLegacy = Omit<Legacy, 'cuts' | 'multipliers'> & {
  cuts: Int32Array;
  multipliers: Float64Array;
};

/** Subproblems between threads, where thousands of small objects would be slow to copy. */
export type Parcel = (Omit<Subproblem, 'legacy'> & { legacy?: PackedLegacy })[];

export function pack(subproblems: Subproblem[]): Parcel {
  return convertLegacies(subproblems, (legacy: Legacy) => ({
    ...legacy,
    cuts: packCuts(legacy.cuts),
    multipliers: Float64Array.from(legacy.multipliers),
  }));
}

export function unpack(parcel: Parcel): Subproblem[] {
  return convertLegacies(parcel, (legacy: PackedLegacy) => ({
    ...legacy,
    cuts: unpackCuts(legacy.cuts),
    multipliers: Array.from(legacy.multipliers),
  }));
}

/** Siblings that share a legacy go on sharing it. */
function convertLegacies<From, To>(
  subproblems: (Omit<Subproblem, 'legacy'> & { legacy?: From })[],
  convert: (legacy: From) => To,
): (Omit<Subproblem, 'legacy'> & { legacy?: To })[] {
  const converted = new Map<From, To>();
  return subproblems.map(({ legacy, ...rest }) => {
    if (!legacy) return rest;
    if (!converted.has(legacy)) converted.set(legacy, convert(legacy));
    return { ...rest, legacy: converted.get(legacy) };
  });
}

/** Each cut is its length, its level, and then a node and its sign in turn. */
function packCuts(cuts: Cut[]): Int32Array {
  const packed = new Int32Array(cuts.reduce((total, { nodes }) => total + 2 + 2 * nodes.length, 0));
  let at = 0;
  for (const { nodes, signs, level } of cuts) {
    packed[at++] = nodes.length;
    packed[at++] = level;
    for (let i = 0; i < nodes.length; i++) {
      packed[at++] = nodes[i];
      packed[at++] = signs[i];
    }
  }
  return packed;
}

function unpackCuts(packed: Int32Array): Cut[] {
  const cuts: Cut[] = [];
  for (let at = 0; at < packed.length;) {
    const length = packed[at++];
    const level = packed[at++];
    const nodes = new Array<number>(length);
    const signs = new Array<number>(length);
    for (let i = 0; i < length; i++) {
      nodes[i] = packed[at++];
      signs[i] = packed[at++];
    }
    cuts.push({ nodes, signs, level });
  }
  return cuts;
}
