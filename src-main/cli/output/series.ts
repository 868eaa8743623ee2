import { dropSizes, sweepFigures, type Band } from '../../../src-shared/experiments/sweep-figures';
import { describeAnswer } from '../../../src-shared/wording/answer';
import {
  countOf,
  formatGap,
  formatNumber,
  formatSeconds,
} from '../../../src-shared/wording/numbers';
import type { SeriesOutcome } from '../run-series';
import { formatMembers } from './members';
import type { SavedAnswer } from './solve-answer';
import { formatTable } from './table';

const ANSWER_COLUMNS = ['Value', 'Upper bound', 'Gap', 'Status', 'Time'];
const DROP_MARKS = { proven: '<- drop', likely: '<- likely drop' };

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
  return [
    formatTable([header, ...rows]).replace(/ +$/gm, ''),
    [...(answers.length < total ? [stop] : []), ...describeSaving(outcome), finding].join('\n'),
  ];
}

export function describeGroups(outcome: SeriesOutcome, wanted: number): string[] {
  const { answers, summary, total: possible } = outcome;
  const groups = answers.map((answer, index) => {
    const sentence = describeAnswer(answer, { k: answer.k, weighted: !summary.countsEdges });
    return `Group ${index + 1}. ${sentence}\n${formatMembers(answer.namedMembers)}`;
  });
  const rows = answers.map((answer, index) => [`${index + 1}`, ...answerCells(answer)]);
  const notes = ['Each bound covers the nodes that the groups before it leave.'];
  if (answers.length < possible) {
    notes.push(`Stopped after ${answers.length} of ${countOf(possible, 'group')}.`);
  } else if (possible < wanted) {
    notes.push(`There are nodes for only ${countOf(possible, 'group')} of ${answers[0].k}.`);
  }
  const table = formatTable([['Group', ...ANSWER_COLUMNS], ...rows]);
  return [...groups, table, [...notes, ...describeSaving(outcome)].join('\n')];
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

function describeSaving({ answers, studyId }: SeriesOutcome): string[] {
  const runIds = answers.flatMap(({ runId }) => runId ?? []);
  if (studyId === null) return [];
  const runs = runIds.length > 1 ? `runs ${runIds[0]} to ${runIds.at(-1)}` : `run ${runIds[0]}`;
  return [`Saved as study ${studyId}, ${runs}.`];
}
