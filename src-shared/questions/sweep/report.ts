import { dropSizes, sweepFigures, sweepPointsOf } from '../../analysis/sweep-figures';
import type { SweepFigures } from '../../analysis/sweep-figures';
import { SWEEP_MEASURES, sweepChart, type SweepMeasure } from '../../charts/sweep';
import { CATEGORY_COLORS } from '../../palette';
import type { IndexedNetwork } from '../../network/indexed-network';
import { paragraphs, section, tableBlocks, tabulate } from '../../reports/data-table';
import type { DataTable } from '../../reports/data-table';
import type { Figure } from '../../reports/document';
import { makeUpBlocks, makeUpTable, termsBlocks, termsTable } from '../../reports/make-up';
import { pictureOf } from '../../reports/picture';
import { countOf, formatNumber } from '../../wording/numbers';
import { listSome } from '../../wording/text';
import { headlineOf } from '../registry';
import { answerOf, describeConditions, idsOf, memberFields, notesOn } from '../reporting/members';
import { RECORD_FIELDS, RESULT_FIELDS, SIZE_FIELD } from '../reporting/run-fields';
import type { Findings, ReportedRun, ReportSource } from '../reporting/source';

const [COLOR] = CATEGORY_COLORS;
const EXPLAINED = 'Lines show the sets found for each size.';
const BAND_EXPLAINED = 'The best possible sets lie within the shaded band.';
const DROPS_EXPLAINED = 'Dashed lines mark the sizes after which the gain drops.';

export function sweepFindings({ runs }: ReportSource, indexed: IndexedNetwork): Findings {
  const figures = sweepFigures(sweepPointsOf(runs));
  const drops = dropSizes(figures);
  const [first, last] = [runs[0], runs[runs.length - 1]];
  const shownK = drops.at(0) ?? figures.at(-1)?.k;
  const shown = runs.find(({ request }) => request.k === shownK) ?? first;
  const group = {
    label: `The group of ${formatNumber(shown.request.k ?? 0)}`,
    color: COLOR,
    ids: idsOf(shown),
  };
  const answer = answerOf(indexed, shown);
  const members = tabulate(
    'Members',
    answer.members,
    memberFields(answer, !shown.revision.countsEdges),
  );
  const makeUp = makeUpTable(indexed, [group]);
  const terms = termsTable(indexed, [group]);
  const sizes = sizesTable(runs, figures);
  const charts = (Object.keys(SWEEP_MEASURES) as SweepMeasure[]).map((measure): Figure => ({
    caption: SWEEP_MEASURES[measure],
    define: (size, colors) =>
      sweepChart({ figures, measure, color: COLOR, hasCaption: true }, size, colors),
  }));
  const proven = runs.filter(({ status }) => status === 'optimal').length;
  const explanation = [
    EXPLAINED,
    proven < runs.length && BAND_EXPLAINED,
    drops.length > 0 && DROPS_EXPLAINED,
  ];
  const ending =
    drops.length > 0
      ? `The gain from one more node drops after ${listSome(drops.map(formatNumber), 'and')} nodes, which suggests that a natural group ends there`
      : 'The gain from one more node shows no clear drop';
  return {
    kind: 'sweep',
    title: `Sizes ${first.request.k} to ${last.request.k} in ${first.networkName}`,
    answer: `${ending}; the set is proven best for ${proven} of ${countOf(runs.length, 'size')}.`,
    method: 'Each size was solved in turn, helped by the sets and bounds of its neighbours.',
    cautions: describeConditions(indexed, first),
    blocks: [
      ...pictureOf(indexed, [group], group.label),
      ...section('How the group grows', ...paragraphs(explanation.filter(Boolean).join(' ')), {
        type: 'charts',
        figures: charts,
      }),
      ...section(
        group.label,
        ...paragraphs([`${headlineOf(shown)}.`, ...notesOn(answer)].join(' '), shown.notes),
        ...tableBlocks(members),
      ),
      ...termsBlocks(terms),
      ...makeUpBlocks(makeUp),
      ...section('Sizes and bounds', ...tableBlocks(sizes)),
    ],
    tables: [sizes, setsTable(runs), makeUp, ...(terms.rows.length > 0 ? [terms] : [])],
  };
}

function sizesTable(runs: ReportedRun[], figures: SweepFigures[]): DataTable {
  const bySize = new Map(figures.map((each) => [each.k, each]));
  const at = ({ request }: ReportedRun): SweepFigures | undefined => bySize.get(request.k ?? 0);
  const format = (value: number): string => value.toFixed(Math.abs(value) < 100 ? 3 : 1);
  return tabulate('Sizes', runs, [
    SIZE_FIELD,
    ...RESULT_FIELDS,
    { title: 'Average degree', of: (run) => at(run)?.averageDegree.value, format },
    { title: 'Density', of: (run) => at(run)?.density?.value, format },
    { title: 'Gain', of: (run) => at(run)?.gain?.value, isAligned: true },
    { title: 'Drop', of: (run) => at(run)?.drop },
    ...RECORD_FIELDS,
  ]);
}

function setsTable(runs: ReportedRun[]): DataTable {
  const rows = runs.flatMap(({ request: { k }, members }) =>
    members.map((node) => ({ k, ...node })),
  );
  return tabulate('Members', rows, [
    { title: 'k', of: ({ k }) => k },
    { title: 'Node', of: ({ label }) => label },
    { title: 'Id', of: ({ id }) => id },
  ]);
}
