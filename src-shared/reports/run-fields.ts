import type { RunRecord } from '../api/runs';
import { shortBound, shortFigure } from '../wording/figures';
import { formatGap } from '../wording/numbers';
import { STATUS_WORDS } from '../wording/run';
import type { Field } from './data-table';

export const SIZE_FIELD: Field<RunRecord> = { title: 'k', of: ({ request }) => request.k };

export const METHOD_FIELD: Field<RunRecord> = {
  title: 'Method',
  of: ({ request }) => (request.task === 'solve' ? 'solve' : request.relaxation),
};

export const RESULT_FIELDS: Field<RunRecord>[] = [
  { title: 'Best found', of: ({ value }) => value },
  {
    title: 'Proven limit',
    of: ({ upperBound }) => upperBound,
    format: shortBound,
    // A limit that a set attains is that set's figure, and must not be rounded away from it.
    textOf: ({ value, upperBound }) =>
      value !== null && value === upperBound ? shortFigure(value) : undefined,
  },
  { title: 'Gap', of: ({ gap }) => gap, format: formatGap },
  { title: 'Status', of: ({ status }) => STATUS_WORDS[status] },
  { title: 'Seconds', of: ({ seconds }) => seconds, format: (seconds) => seconds.toFixed(2) },
];

export const RECORD_FIELDS: Field<RunRecord>[] = [
  { title: 'Iterations', of: ({ iterations }: RunRecord) => iterations },
  { title: 'Subproblems', of: ({ searchNodes }: RunRecord) => searchNodes },
  { title: 'Error', of: ({ error }: RunRecord) => error },
  { title: 'Notes', of: ({ notes }: RunRecord) => notes || null },
  { title: 'Run', of: ({ runId }: RunRecord) => runId },
].map((field) => ({ ...field, isSheetOnly: true }));
