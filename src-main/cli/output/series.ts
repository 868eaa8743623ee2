import { dropSizes, sweepFigures, type Band } from '../../../src-shared/experiments/sweep-figures';
import { describeAnswer } from '../../../src-shared/wording/answer';
import {
  countOf,
  formatGap,
  formatNumber,
  formatSeconds,
} from '../../../src-shared/wording/numbers';
import type { SeriesOutcome } from '../run-series';
import { formatMakeUp } from './make-up';
import { formatMembers } from './members';
import type { SavedAnswer } from './solve-answer';
import { formatTable } from './table';

const ANSWER_COLUMNS = ['Value', 'Upper bound', 'Gap', 'Status', 'Time'];
const DROP_MARKS = { proven: '<- drop', likely: '<- likely drop' };
const SCOPE_OF_BOUNDS = 'Each bound covers the nodes that the groups before it leave.';

export function describeSweep(outcome: SeriesOutcome): string[] {
  const { answers, total } = outcome;
  const figures = sweepFigures(answers);
  const rows = figures.map(({ k, averageDegree, density, gain, drop }, index) => [
    `${k}`,
    ...answerCells(answers[index]),
    ...[averageDegree, density, gain].map(formatFigure),
    drop ? DROP_MARKS[drop] : '',
  ]);
  const header = ['k', ...ANSWER_COLUMNS, 'Avg. degree', 'Density', 'Gain', ''];
  const drops = dropSizes(figures);
  const finding =
    drops.length > 0
      ? `The gain from one more node drops after k = ${drops.join(', ')}, where a natural group may end.`
      : 'The gain from one more node shows no sharp drop in this range.';
  const stop = `Stopped after ${answers.length} of ${countOf(total, 'size')}.`;
  // Every size would bury the table.
  const notable =
    drops.length > 0 ? answers.filter(({ k }) => drops.includes(k)) : answers.slice(-1);
  return [
    ...notable.flatMap(({ k, makeUp }) =>
      makeUp.map((each) => `Make-up at k = ${k}\n${formatMakeUp(each)}`),
    ),
    formatTable([header, ...rows]).replace(/ +$/gm, ''),
    [...(answers.length < total ? [stop] : []), ...describeSaving(outcome), finding].join('\n'),
  ];
}

export function describeGroups(outcome: SeriesOutcome, wanted: number): string[] {
  const { answers, summary, total: possible } = outcome;
  const groups = answers.flatMap((answer, index) => {
    const sentence = describeAnswer(answer, { k: answer.k, weighted: !summary.countsEdges });
    const members = formatMembers(answer.namedMembers);
    return [`Group ${index + 1}. ${sentence}\n${members}`, ...answer.makeUp.map(formatMakeUp)];
  });
  const rows = answers.map((answer, index) => [`${index + 1}`, ...answerCells(answer)]);
  const notes = [SCOPE_OF_BOUNDS];
  if (answers.length < possible) {
    notes.push(`Stopped after ${answers.length} of ${countOf(possible, 'group')}.`);
  } else if (possible < wanted) {
    notes.push(`There are nodes for only ${countOf(possible, 'group')} of ${answers[0].k}.`);
  }
  const table = formatTable([['Group', ...ANSWER_COLUMNS], ...rows]);
  return [...groups, table, [...notes, ...describeSaving(outcome)].join('\n')];
}

export function describeGroupSweep(outcome: SeriesOutcome): string[] {
  const { answers, total } = outcome;
  const rows = answers.map((one) => [`${one.k}`, `${one.position + 1}`, ...answerCells(one)]);
  const stop =
    answers.length < total
      ? [`Stopped after ${answers.length} of ${countOf(total, 'group')}.`]
      : [];
  return [
    formatTable([['k', 'Group', ...ANSWER_COLUMNS], ...rows]),
    [SCOPE_OF_BOUNDS, ...stop, ...describeSaving(outcome)].join('\n'),
  ];
}

function answerCells({ value, upperBound, gap, status, seconds }: SavedAnswer): string[] {
  return [
    formatNumber(value),
    formatNumber(upperBound),
    formatGap(gap),
    status,
    formatSeconds(seconds),
  ];
}

function formatFigure(figure: Band | null): string {
  return figure ? formatNumber(Number(figure.value.toPrecision(4))) : '';
}

function describeSaving({ answers }: SeriesOutcome): string[] {
  const runIds = answers.flatMap(({ runId }) => runId ?? []);
  const studyIds = [...new Set(answers.flatMap(({ studyId }) => studyId ?? []))];
  if (studyIds.length === 0) return [];
  return [`Saved as ${span(studyIds, 'study', 'studies')}, ${span(runIds, 'run', 'runs')}.`];
}

function span(ids: number[], one: string, many: string): string {
  return ids.length > 1 ? `${many} ${ids[0]} to ${ids.at(-1)}` : `${one} ${ids[0]}`;
}
