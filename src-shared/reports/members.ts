import type { Answer, AnswerMember, RunDetails } from '../api/runs';
import { analyseAnswer } from '../network/answer';
import type { IndexedNetwork } from '../network/indexed-network';
import { describePieces, describeTies, listSome } from '../wording/answer-notes';
import type { Field } from './data-table';

const ATTRIBUTES_ON_PAGE = 3;

export function idsOf({ members }: RunDetails): string[] {
  return members.map(({ id }) => id);
}

export function answerOf(indexed: IndexedNetwork, run: RunDetails): Answer {
  const { include, exclude } = run.request.task === 'solve' ? run.request : {};
  return analyseAnswer(indexed, { memberIds: idsOf(run), include, exclude });
}

export function notesOn({ pieces, ties }: Answer): string[] {
  return [
    ...(pieces.length > 1 ? [describePieces(pieces)] : []),
    ...(ties.length > 0 ? [describeTies(ties)] : []),
  ];
}

export function memberFields(
  { members, attributeNames }: Pick<Answer, 'members' | 'attributeNames'>,
  isWeighted: boolean,
): Field<AnswerMember>[] {
  const hasLabels = members.some(({ id, label }) => id !== label);
  const weights: Field<AnswerMember>[] = [
    { title: 'Weight inside', of: ({ innerWeight }) => innerWeight, isAligned: true },
    { title: 'Weight outside', of: ({ outerWeight }) => outerWeight, isAligned: true },
  ];
  return [
    { title: 'Node', of: ({ label }) => label },
    { title: 'Id', of: ({ id }) => id, isSheetOnly: !hasLabels },
    { title: 'Edges inside', of: ({ innerDegree }) => innerDegree },
    { title: 'Edges outside', of: ({ outerDegree }) => outerDegree },
    ...(isWeighted ? weights : []),
    ...attributeNames.map((title, column) => ({
      title,
      of: ({ values }: AnswerMember) => values[column],
      isSheetOnly: column >= ATTRIBUTES_ON_PAGE,
    })),
  ];
}

/** An answer under conditions is the best only among the sets that meet them. */
export function describeRules(indexed: IndexedNetwork, { request }: RunDetails): string[] {
  if (request.task !== 'solve') return [];
  const rule = (verb: string, ids: string[] = []): string[] => {
    const labels = ids.map((id) => indexed.network.labels[indexed.numberOf(id)]);
    return ids.length > 0 ? [`${verb} ${listSome(labels, 'and')}`] : [];
  };
  const rules = [...rule('include', request.include), ...rule('leave out', request.exclude)];
  return rules.length > 0 ? [`Only sets that ${rules.join(', and that ')} were considered.`] : [];
}
