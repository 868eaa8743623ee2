import type { Answer, AnswerMember } from '../api/runs';
import type { IndexedNetwork } from './indexed-network';
import { makeUpOf } from './make-up';
import { nameOf, resolveNodes } from './node-names';
import { findTies } from './ties';

export interface AnswerRequest {
  memberIds: string[];
  /** The run's conditions, which a swap must keep to. */
  include?: string[];
  exclude?: string[];
}

/** Members come piece by piece, the most tightly held first. */
export function analyseAnswer(indexed: IndexedNetwork, request: AnswerRequest): Answer {
  const { network } = indexed;
  const set = new Set(request.memberIds.map((id) => indexed.numberOf(id)));
  const fixed = resolveNodes(network, [...(request.include ?? []), ...(request.exclude ?? [])]);
  const pieces = findPieces(indexed, set);
  const members = pieces
    .flatMap((nodes, piece) => nodes.map((node) => describeMember(indexed, set, node, piece)))
    .sort((a, b) => a.piece - b.piece || b.innerWeight - a.innerWeight);
  return {
    members,
    attributeNames: network.attributes.map(({ name }) => name),
    innerEdges: members.reduce((sum, { innerDegree }) => sum + innerDegree, 0) / 2,
    pieces: pieces.map((nodes) => nodes.length),
    ties: findTies(indexed, set, new Set(fixed)),
    makeUp: makeUpOf(network.attributes, [...set]),
  };
}

function findPieces(indexed: IndexedNetwork, set: Set<number>): number[][] {
  const unseen = new Set(set);
  const pieces: number[][] = [];
  for (const first of unseen) {
    unseen.delete(first);
    const piece = [first];
    for (const node of piece) {
      indexed.forEachEdge(node, (neighbour) => {
        if (unseen.delete(neighbour)) piece.push(neighbour);
      });
    }
    pieces.push(piece.sort((a, b) => a - b));
  }
  return pieces.sort((a, b) => b.length - a.length);
}

function describeMember(
  indexed: IndexedNetwork,
  set: Set<number>,
  node: number,
  piece: number,
): AnswerMember {
  const inner = { degree: 0, weight: 0 };
  const outer = { degree: 0, weight: 0 };
  indexed.forEachEdge(node, (neighbour, weight) => {
    const side = set.has(neighbour) ? inner : outer;
    side.degree++;
    side.weight += weight;
  });
  return {
    ...nameOf(indexed.network, node),
    innerDegree: inner.degree,
    outerDegree: outer.degree,
    innerWeight: inner.weight,
    outerWeight: outer.weight,
    piece,
    values: indexed.network.attributes.map(({ values }) => values[node]),
  };
}
