import { boundsChart } from '../../charts/bounds';
import { convergenceChart, traceUntilNow } from '../../charts/convergence';
import { CATEGORY_COLORS } from '../../palette';
import type { IndexedNetwork } from '../../network/indexed-network';
import { describeTheorems } from '../../relaxations/theorems/wording';
import { paragraphs, section, tableBlocks, tabulate } from '../../reports/data-table';
import type { Figure } from '../../reports/document';
import { makeUpBlocks, makeUpTable, termsBlocks, termsTable } from '../../reports/make-up';
import { pictureOf } from '../../reports/picture';
import { shortBound } from '../../wording/numbers';
import { describeEarlyEnd, headlineOf, questionOf, runTitle } from '../registry';
import type { RunDetails } from '../runs';
import { answerOf, describeConditions, idsOf, memberFields, notesOn } from './members';
import { METHOD_FIELD, RECORD_FIELDS, RESULT_FIELDS, SIZE_FIELD } from './run-fields';
import type { Findings, ReportSource } from './source';

export function runFindings({ runs: [run] }: ReportSource, indexed: IndexedNetwork): Findings {
  const answer = answerOf(indexed, run);
  const members = tabulate(
    'Members',
    answer.members,
    memberFields(answer, !run.revision.countsEdges),
  );
  const result = tabulate(
    'Result',
    [run],
    [SIZE_FIELD, METHOD_FIELD, ...RESULT_FIELDS, ...RECORD_FIELDS],
  );
  const group = { label: 'The group', color: CATEGORY_COLORS[0], ids: idsOf(run) };
  const makeUp = makeUpTable(indexed, [group]);
  const terms = termsTable(indexed, [group]);
  const trace = traceUntilNow(run);
  const progress: Figure = {
    caption: 'The best set and the proven limit over time',
    define: (size, colors) => convergenceChart([{ ...group, trace }], size, colors),
  };
  const theorems = run.details ? describeTheorems(run.details) : [];
  return {
    kind: 'run',
    title: `${runTitle(run)} in ${run.networkName}`,
    answer: `${headlineOf(run)}.`,
    cautions: [run.error ?? describeEarlyEnd(run) ?? [], describeConditions(indexed, run)].flat(),
    blocks: [
      ...pictureOf(indexed, [group], group.label),
      ...section(
        'Notes',
        ...paragraphs(run.notes, run.tags.length > 0 && `Tags: ${run.tags.join(', ')}`),
      ),
      ...section('Members', ...paragraphs(...notesOn(answer)), ...tableBlocks(members)),
      ...termsBlocks(terms),
      ...makeUpBlocks(makeUp),
      ...section(
        'Bounds',
        ...paragraphs(questionOf(run.request).explain(run)),
        ...tableBlocks(result),
        ...(trace.length > 0
          ? [{ type: 'charts' as const, figures: [limitFigure(run) ?? progress] }]
          : []),
        ...paragraphs(...theorems.map(({ title, text }) => `${title}. ${text}`)),
      ),
    ],
    tables: [members, result, makeUp, ...(terms.rows.length > 0 ? [terms] : [])],
  };
}

/** For a run that was too quick to have a course over time. */
function limitFigure(run: RunDetails): Figure | undefined {
  const { trace, value, upperBound: bound } = run;
  if (trace.length > 1 || value === null || bound === null) return undefined;
  const row = { label: 'Limit', bound, text: shortBound(bound), color: CATEGORY_COLORS[0] };
  return {
    caption: 'How far the limit lies above the best set',
    define: (size, colors) => boundsChart([row], value, size, colors),
  };
}
