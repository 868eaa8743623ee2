import type { IndexedNetwork } from '../network/indexed-network';
import { countOf, formatNumber } from '../wording/numbers';
import { isUnfinished } from '../wording/run';
import { paragraphs, section, tabulate } from './data-table';
import { textCells, type Block } from './document';
import { describeInput, type Statement } from './inputs';
import { comparisonFindings } from './kinds/comparison';
import { experimentFindings } from './kinds/experiment';
import { groupsFindings } from './kinds/groups';
import { runFindings } from './kinds/run';
import { sweepFindings } from './kinds/sweep';
import { CITATION, describeMethods } from './methods';
import type { Findings, Report, ReportSource } from './report';
import { recipeOf, type Recipe } from './reproduce';

const MOST_COMMANDS_ON_PAGE = 24;

/** `indexed` is the network of the first run. */
export function composeReport(source: ReportSource, indexed: IndexedNetwork): Report {
  const { runs, inputs, study } = source;
  const { kind, title, answer, blocks, tables, ...findings } = findingsOf(source, indexed);
  const cautions = [...describeProgress(source), ...findings.cautions];
  const recipe = recipeOf(source);
  const methods = describeMethods(source, kind);
  const described = inputs.map(describeInput);

  const subject = study ? `Study ${study.studyId}` : runs.length === 1 && `Run ${runs[0].runId}`;
  const day = runs.reduce((last, { createdAt }) => (createdAt > last ? createdAt : last), '');
  const subtitle = ['Densek report', subject, day.slice(0, 10)].filter(Boolean).join(' · ');
  const hasAnswer = runs.some(({ upperBound }) => upperBound !== null);
  const page: Block[] = [
    { type: 'callout', tone: hasAnswer ? 'good' : 'bad', text: answer },
    ...cautions.map((text): Block => ({ type: 'callout', tone: 'warn', text })),
    ...blocks,
    ...section('Input', ...described.map(statementsTable)),
    ...section('To reproduce', ...recipeBlocks(recipe)),
    ...section('Methods', ...paragraphs(methods, CITATION)),
  ];

  const labelled = (label: string, texts: string[]): Statement[] =>
    texts.map((text) => [label, text]);
  const about = tabulate<Statement>(
    'About',
    [
      ['Title', title],
      ['Answer', answer],
      ...labelled('Caution', cautions),
      ...described.flat(),
      ...labelled('Command', recipe.commands),
      ...labelled('Note', recipe.notes),
      ['Methods', methods],
      ['Citation', CITATION],
    ],
    [
      { title: 'Item', of: ([label]) => label },
      { title: 'Text', of: ([, text]) => text },
    ],
  );
  const sheets = tables.map(({ name, header, rows }) => ({ name, header, rows }));
  const text = { kind, title, answer, cautions, methods, citation: CITATION };
  return {
    document: { title, subtitle, blocks: page },
    tables: [...tables, about],
    data: { ...text, reproduce: recipe, study, inputs, runs, tables: sheets },
  };
}

function findingsOf(source: ReportSource, indexed: IndexedNetwork): Findings {
  const { runs, study } = source;
  if (!study) {
    return runs.length === 1 ? runFindings(runs[0], indexed) : comparisonFindings(runs, indexed);
  }
  const { plan } = study;
  if (plan.kind === 'experiment') return experimentFindings({ ...study, plan, runs }, indexed);
  return plan.kind === 'sweep' ? sweepFindings(runs, indexed) : groupsFindings(runs, indexed);
}

function describeProgress({ runs, study }: ReportSource): string[] {
  if (study && study.finished < study.total) {
    return [
      `Only ${formatNumber(study.finished)} of ${countOf(study.total, 'run')} had finished when this report was written.`,
    ];
  }
  return runs.some(isUnfinished) ? ['A run was still under way when this report was written.'] : [];
}

function statementsTable([[label, name], ...statements]: Statement[]): Block {
  const groups = [statements.map((statement) => textCells(...statement))];
  return {
    type: 'table',
    label: `Input ${name}`,
    columns: [{ title: label }, { title: name }],
    groups,
  };
}

function recipeBlocks({ commands, notes }: Recipe): Block[] {
  const shown = commands.slice(0, MOST_COMMANDS_ON_PAGE);
  return [
    { type: 'command', text: shown.join('\n') },
    ...paragraphs(
      shown.length < commands.length &&
        `These are the first ${shown.length} of ${countOf(commands.length, 'command')}. The Excel and JSON reports have them all.`,
      ...notes,
    ),
  ];
}
