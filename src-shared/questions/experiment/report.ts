import { CATEGORY_COLORS } from '../../palette';
import type { IndexedNetwork } from '../../network/indexed-network';
import { paragraphs, section, tableBlocks, tabulate } from '../../reports/data-table';
import type { Block } from '../../reports/document';
import { pictureOf } from '../../reports/picture';
import { countOf, formatNumber } from '../../wording/numbers';
import { idsOf } from '../reporting/members';
import { METHOD_FIELD, RECORD_FIELDS, RESULT_FIELDS, SIZE_FIELD } from '../reporting/run-fields';
import type { Findings, ReportedRun, ReportSource } from '../reporting/source';
import type { ExperimentPlan, StudyRecord } from '../studies';
import { cellAt } from './grid';
import { PROFILES_EXPLAINED, settingsName, studyProfileFigures } from './profiles';

export function experimentFindings(source: ReportSource, indexed: IndexedNetwork): Findings {
  const study = { ...(source.study as StudyRecord<ExperimentPlan>), runs: source.runs };
  const { name, plan, runs } = study;
  const { networks, settings } = plan;
  const results = tabulate<(typeof runs)[number]>('Runs', runs, [
    { title: 'Network', of: ({ position }) => networks[cellAt(plan, position).networkIndex].name },
    SIZE_FIELD,
    METHOD_FIELD,
    {
      title: 'Settings',
      of: ({ position }) => settingsName(plan, cellAt(plan, position).settingsIndex),
      isSheetOnly: settings.length === 1,
    },
    ...RESULT_FIELDS,
    ...RECORD_FIELDS,
  ]);
  const failures = tabulate(
    'Failures',
    runs.filter(({ status }) => status === 'failed'),
    [
      { title: 'Network', of: ({ networkName }) => networkName },
      SIZE_FIELD,
      METHOD_FIELD,
      { title: 'Cause', of: ({ error }) => error },
    ],
  );
  const count = (...statuses: string[]): number =>
    runs.filter(({ status }) => statuses.includes(status)).length;
  const outcomes = [
    [count('optimal'), 'proved a set best'],
    [count('gap-reached'), 'reached the gap asked for'],
    [count('converged'), 'solved a relaxation'],
    [count('time-limit'), 'ran out of time'],
    [count('failed'), 'failed'],
  ] as const;
  const parts = outcomes.flatMap(([runs, text]) =>
    runs > 0 ? `${formatNumber(runs)} ${text}` : [],
  );
  const figures = studyProfileFigures(study);
  const outcome = new Intl.ListFormat('en-GB').format(parts) || 'none has finished';
  return {
    kind: 'experiment',
    title: name,
    answer: `Of ${countOf(study.total, 'run')} on ${countOf(networks.length, 'network')}, ${outcome}.`,
    cautions: [],
    blocks: [
      ...firstAnswerPicture(runs, indexed),
      ...(figures.length > 0
        ? section('Performance profiles', ...paragraphs(PROFILES_EXPLAINED), {
            type: 'charts',
            figures,
          })
        : []),
      ...section('Results', ...tableBlocks(results)),
      ...section('Failed runs', ...tableBlocks(failures)),
    ],
    tables: [results],
  };
}

/** The best set that any method found for the first run's network and size. */
function firstAnswerPicture(runs: ReportedRun[], indexed: IndexedNetwork): Block[] {
  const [{ revision, request, networkName }] = runs;
  const best = runs
    .filter((run) => run.revision.revisionId === revision.revisionId)
    .filter((run) => run.request.k === request.k && run.value !== null)
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0))
    .at(0);
  if (!best) return [];
  const label = `The best set of ${formatNumber(best.members.length)} found in ${networkName}`;
  return pictureOf(indexed, [{ label, color: CATEGORY_COLORS[0], ids: idsOf(best) }], label);
}
