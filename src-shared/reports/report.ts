import type { Provenance, Revision } from '../api/networks';
import type { RunDetails } from '../api/runs';
import type { StudyRecord } from '../api/studies';
import type { Block, ReportDocument } from './document';
import type { DataTable } from './data-table';

/** A network in the state in which it was solved. */
export interface ReportInput {
  name: string;
  revision: Revision;
  provenance: Provenance;
  contentHash: string;
}

export interface ReportedRun extends RunDetails {
  /** In its study, or else in the list. */
  position: number;
}

/** All that a report needs from the history, but for the network that it draws. */
export interface ReportSource {
  /** At least one. The first one's network is the one that is drawn. */
  runs: ReportedRun[];
  inputs: ReportInput[];
  study?: StudyRecord;
}

/** The part of a report that depends on its kind. */
export interface Findings {
  kind: 'run' | 'comparison' | 'sweep' | 'groups' | 'experiment';
  title: string;
  /** One sentence. */
  answer: string;
  /** What must be read with the answer. */
  cautions: string[];
  blocks: Block[];
  /** The first is the one that a CSV file holds. */
  tables: DataTable[];
}

export interface Report {
  document: ReportDocument;
  tables: DataTable[];
  /** What a JSON file holds. */
  data: Record<string, unknown>;
}

export function inputOf({ inputs }: ReportSource, run: RunDetails): ReportInput {
  const input = inputs.find(({ revision }) => revision.revisionId === run.revision.revisionId);
  if (!input) throw new Error(`The network of run ${run.runId} was not gathered.`);
  return input;
}
