import type { Provenance } from '../api/networks';
import { describeNotice } from '../wording/notice';
import { countOf, formatNumber } from '../wording/numbers';
import type { ReportInput } from './report';

export type Statement = [label: string, text: string];

/** Where a network came from, and what its import changed. */
export function describeInput(input: ReportInput): Statement[] {
  const { name, revision, provenance, contentHash } = input;
  const { checksum, nodeTable, notices } = provenance;
  const size = `${countOf(revision.nodes, 'node')} and ${countOf(revision.edges, 'edge')}`;
  const weight = revision.countsEdges
    ? ''
    : `, of total weight ${formatNumber(revision.totalWeight)}`;
  const isEdited = revision.number > 1;
  const statements: [string, string | false | undefined][] = [
    ['Network', name],
    ['Size', size + weight],
    ['Source', describeOrigin(provenance)],
    ['SHA-256 of the file', checksum],
    ['Table of nodes', nodeTable?.name],
    ['SHA-256 of the table', nodeTable?.checksum],
    [
      'Edits',
      isEdited && `Edited in Densek (revision ${revision.number}), so it differs from its source`,
    ],
    ['Hash of the content', (isEdited || !checksum) && contentHash],
    ['Import notices', provenance.type === 'file' && notices.length === 0 && 'None'],
    ...notices.map((notice): Statement => ['Import notice', describeNotice(notice)]),
  ];
  return statements.filter((statement): statement is Statement => Boolean(statement[1]));
}

function describeOrigin({ type, source, format, generator }: Provenance): string {
  if (generator) {
    const { density, seed, planted } = generator;
    const group = planted
      ? `, and a planted group of ${planted.size} at density ${planted.density}`
      : '';
    return `Generated at random, with density ${density}, seed ${seed}${group}`;
  }
  if (type === 'file') return `${source}, read as ${format}`;
  return type === 'example' ? `The built-in example ${source}` : 'Drawn in Densek';
}
