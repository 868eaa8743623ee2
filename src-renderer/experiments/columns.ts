import type { ExperimentPlan, StudyDetails } from '../../src-shared/api/studies';
import { cellAt } from '../../src-shared/experiments/grid';
import { settingsName } from '../../src-shared/experiments/profiles-of-study';
import { shortBound, shortFigure } from '../../src-shared/wording/figures';
import { formatGap, formatNumber, formatSeconds } from '../../src-shared/wording/numbers';
import { STATUS_WORDS } from '../../src-shared/wording/run';

type Run = StudyDetails['runs'][number];

export interface Column {
  title: string;
  read: (run: Run) => string | number | null;
  /** Only columns of figures have one. */
  format?: (value: number) => string;
}

const collator = new Intl.Collator('en', { numeric: true });

export function listColumns(plan: ExperimentPlan): Column[] {
  const cell = ({ position }: Run): ReturnType<typeof cellAt> => cellAt(plan, position);
  const settings: Column = {
    title: 'Settings',
    read: (run) => settingsName(plan, cell(run).settingsIndex),
  };
  return [
    { title: 'Network', read: (run) => plan.networks[cell(run).networkIndex].name },
    { title: 'k', read: (run) => run.request.k, format: formatNumber },
    { title: 'Method', read: (run) => cell(run).method },
    ...(plan.settings.length > 1 ? [settings] : []),
    { title: 'Status', read: (run) => STATUS_WORDS[run.status] },
    { title: 'Best found', read: (run) => run.value, format: shortFigure },
    { title: 'At most', read: (run) => run.upperBound, format: shortBound },
    { title: 'Gap', read: (run) => run.gap, format: formatGap },
    { title: 'Iterations', read: (run) => run.iterations, format: formatNumber },
    {
      title: 'Time',
      read: (run) => (run.status === 'queued' ? null : run.seconds),
      format: formatSeconds,
    },
  ];
}

export function cellText({ read, format }: Column, run: Run): string {
  const value = read(run) ?? '–';
  return format && typeof value === 'number' ? format(value) : String(value);
}

/** Runs without a value come last in either direction. */
export function sortRuns(runs: Run[], { read }: Column, isAscending: boolean): Run[] {
  return [...runs].sort((first, second) => {
    const [a, b] = [read(first), read(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b));
    return isAscending ? order : -order;
  });
}
