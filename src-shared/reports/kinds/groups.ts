import type { AnswerMember } from '../../api/runs';
import { categoryColor } from '../../drawing/palette';
import type { IndexedNetwork } from '../../network/indexed-network';
import { headlineOf } from '../../wording/headline';
import { countOf } from '../../wording/numbers';
import { paragraphs, section, tableBlocks, tabulate } from '../data-table';
import { makeUpBlocks, makeUpTable } from '../make-up';
import { answerOf, describeRules, idsOf, memberFields, notesOn } from '../members';
import { pictureOf } from '../picture';
import type { Findings, ReportedRun } from '../report';
import { RECORD_FIELDS, RESULT_FIELDS } from '../run-fields';

export function groupsFindings(runs: ReportedRun[], indexed: IndexedNetwork): Findings {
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
  const proven = runs.filter(({ status }) => status === 'optimal').length;
  const found = `${countOf(groups.length, 'group')} of ${countOf(first.request.k, 'node')}`;
  return {
    kind: 'groups',
    title: `${found} in ${first.networkName}`,
    answer: `Densek found ${found} with no member in common, and proved ${proven === runs.length ? 'each' : proven} to be the best among the nodes that were left.`,
    cautions: first.position === 0 ? describeRules(indexed, first) : [],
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
      ...makeUpBlocks(makeUp),
    ],
    tables: [allMembers, ranking, makeUp],
  };
}
