import type { Format, FormatFindings, ReadContext, TextHead, TextInput } from './format';
import { splitCells } from './table/cells';
import { isMarked, looksLikeMarkedName, withoutTrailingComment } from './table/comments';
import { EdgeTable, reportSkippedLine } from './table/edge-table';
import { findNamedEndpoints } from './table/endpoint-names';
import { sniffLayout, type TableLayout } from './table/layout';
import { RowAssembler } from './table/rows';
import { TableSample } from './table/sample';
import { forEachLine } from './text/lines';

const DOS_END_OF_FILE = '\x1a';

export const edgeList: Format = {
  name: 'edge-list',
  aliases: ['edgelist', 'edges', 'csv', 'tsv', 'txt', 'snap', 'konect', 'ncol'],
  recognises,
  read,
};

/** Only a header is a sure sign; other edge lists are what is left when no format fits. */
function recognises(head: TextHead): boolean {
  const { header } = sniffLayout(head, {});
  return header !== undefined && findNamedEndpoints(header.cells) !== undefined;
}

async function read({ head, chunks }: TextInput, context: ReadContext): Promise<FormatFindings> {
  const layout = sniffLayout(head, context.options);
  const { delimiter, header, firstDataLine } = layout;
  const table = new EdgeTable(new TableSample(header?.cells, layout.body), layout, context);
  if (header && !findNamedEndpoints(header.cells) && context.options.source === undefined) {
    const example = (): string => header.cells.join(', ');
    context.notices.add('guessed-header', `Line ${header.line} was read as a header.`, example);
  }

  const rows = new RowAssembler(delimiter);
  await forEachLine(chunks, (line, number) => {
    if (number < firstDataLine) {
      if (number !== header?.line && line.trim() !== '') reportSkippedLine(context, number, line);
      return;
    }
    if (isMarked(line) && !rows.isInsideQuotes) {
      if (!isRowOfMarkedName(line, layout)) return reportSkippedLine(context, number, line);
      const message = 'Rows that start with # or % were read as edges, not as comments.';
      context.notices.add('comment-like-names', message, () => `line ${number}: ${line}`);
    }
    if (line === DOS_END_OF_FILE) return;
    const cells = rows.add(withoutTrailingComment(line, delimiter), number);
    if (cells) table.addRow(cells, rows.line);
  });
  rows.finish();
  return table.finish();
}

function isRowOfMarkedName(line: string, layout: TableLayout): boolean {
  if (!layout.readsMarkedRows || !looksLikeMarkedName(line)) return false;
  return splitCells(line, layout.delimiter)?.length === layout.width;
}
