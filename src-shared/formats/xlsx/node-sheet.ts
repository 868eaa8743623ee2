import type { ReadContext } from '../format';
import { RowAssembler } from '../table/rows';
import { forEachLine } from '../text/lines';
import { parseDecimal } from '../text/numbers';

const ID_COLUMN = /^(vertex|id|node|node[ _]?id|name)$/i;

/** Adds the nodes of a sheet such as NodeXL's Vertices, with their labels and attributes. */
export async function readNodeSheet(
  chunks: AsyncIterable<string>,
  { builder: { nodes }, notices }: ReadContext,
): Promise<void> {
  const rows = new RowAssembler('\t');
  const table: string[][] = [];
  await forEachLine(chunks, (line, number) => {
    const cells = rows.add(line, number);
    if (cells) table.push(cells);
  });
  const top = table.findIndex((cells) => cells.some((cell) => ID_COLUMN.test(cell)));
  const header = top < 0 ? [] : table[top];
  const body = table.slice(top + 1);
  // Edges may name their ends by id or by name.
  const key = header.findIndex(
    (name, column) =>
      ID_COLUMN.test(name) && body.some((cells) => nodes.has(cells.at(column) ?? '')),
  );
  if (key < 0) {
    const message = 'The sheet of nodes was skipped: it has no id column that matches the edges.';
    return notices.add('skipped-lines', message);
  }
  for (const cells of body.filter((row) => row[key])) {
    const node = nodes.intern(cells[key]);
    cells.forEach((text, column) => {
      const name = header.at(column);
      if (column === key || text === '' || !name) return;
      if (/^label$/i.test(name)) return nodes.setLabel(node, text);
      const number = parseDecimal(text);
      nodes.setAttribute(node, name, String(number) === text ? number : text);
    });
  }
}
