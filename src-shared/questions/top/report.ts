import type { AnswerMember } from '../../analysis/answer';
import { categoryColor } from '../../palette';
import type { IndexedNetwork } from '../../network/indexed-network';
import { paragraphs, section, tableBlocks, tabulate } from '../../reports/data-table';
import { makeUpBlocks, makeUpTable, termsBlocks, termsTable } from '../../reports/make-up';
import { pictureOf } from '../../reports/picture';
import { countOf } from '../../wording/numbers';
import { headlineOf } from '../registry';
import { answerOf, describeConditions, idsOf, memberFields, notesOn } from '../reporting/members';
import { RECORD_FIELDS, RESULT_FIELDS } from '../reporting/run-fields';
import type { Findings, ReportedRun, ReportSource } from '../reporting/source';

export function topFindings({ runs }: ReportSource, indexed: IndexedNetwork): Findings {
  const [first] = runs;
  const groups = runs
    .filter(({ members }) => members.length > 0)
    .map((run) => ({
      run,
      label: `Group ${run.position + 1}`,
      color: categoryColor(run.position),
      ids: idsOf(run),
      answer: answerOf(indexed, run),
    }));
  const ranking = tabulate<ReportedRun>('Groups', runs, [
    { title: 'Group', of: ({ position }) => position + 1 },
    ...RESULT_FIELDS,
    ...RECORD_FIELDS,
  ]);
  const members = groups.flatMap(({ run, answer }) =>
    answer.members.map((member) => ({ ...member, group: run.position + 1 })),
  );
  const attributeNames = indexed.network.attributes.map(({ name }) => name);
  const fields = memberFields({ members, attributeNames }, !first.revision.countsEdges);
  const allMembers = tabulate<AnswerMember & { group: number }>('Members', members, [
    { title: 'Group', of: ({ group }) => group },
    ...fields,
  ]);
  const makeUp = makeUpTable(indexed, groups);
  const terms = termsTable(indexed, groups);
  const proven = runs.filter(({ status }) => status === 'optimal').length;
  const found = `${countOf(groups.length, 'group')} of ${countOf(first.request.k ?? 0, 'node')}`;
  return {
    kind: 'groups',
    title: `${found} in ${first.networkName}`,
    answer: `Densek found ${found} with no member in common, and proved ${proven === runs.length ? 'each' : proven} to be the best among the nodes that were left.`,
    method:
      'Each group is the best found among the nodes that the groups before it leave, and its limit holds for those nodes only.',
    cautions: [
      ...describeConditions(indexed, {
        ...first,
        request: { ...first.request, include: undefined },
      }),
      ...describeConditions(indexed, {
        ...first,
        request: { task: 'solve', include: first.request.include },
      }).map((sentence) => `For the first group alone, o${sentence.slice(1)}`),
    ].filter(() => first.position === 0),
    blocks: [
      ...pictureOf(indexed, groups, 'The groups'),
      ...section('Ranking and bounds', ...tableBlocks(ranking)),
      ...groups.flatMap(({ run, label, answer }) =>
        section(
          label,
          ...paragraphs([`${headlineOf(run)}.`, ...notesOn(answer)].join(' '), run.notes),
          ...tableBlocks(tabulate(`Members of ${label}`, answer.members, fields)),
        ),
      ),
      ...termsBlocks(terms),
      ...makeUpBlocks(makeUp),
    ],
    tables: [allMembers, ranking, makeUp, ...(terms.rows.length > 0 ? [terms] : [])],
  };
}
