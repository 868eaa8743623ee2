import { InputError } from '../../errors';
import type { NoticeLog } from '../../network/notices';
import type { TextHead, TextInput } from '../format';
import { isMatrix } from '../matrix/recognise';
import { countFilled } from '../table/cells';
import { findNamedEndpoints } from '../table/endpoint-names';
import { defaultLayout } from '../table/layout';
import { withHead } from '../text/head';
import type { ZipEntry } from '../zip/archive';
import { Parts } from './parts';
import { sheetText } from './sheet-text';
import { readWorkbook } from './workbook';

const MAX_SHEETS_TRIED = 50;
const EDGE_SHEET = /^(edges?|edge[ _-]?list|links|ties|interactions)$/i;
const NODE_SHEET = /^(vertices|nodes?|node[ _-]?list)$/i;

/** The sheet that most looks like a network, and the sheet of its nodes if there is one. */
export async function openWorkbook(
  entries: ZipEntry[],
  { notices, isCancelled }: { notices: NoticeLog; isCancelled?: () => boolean },
): Promise<TextInput> {
  const workbook = await readWorkbook(new Parts(entries, isCancelled));
  const visible = workbook.sheets.filter(({ isHidden }) => !isHidden);
  const filled: (TextInput & { name: string; score: number })[] = [];
  for (const sheet of visible.slice(0, MAX_SHEETS_TRIED)) {
    const { head: start, chunks } = await withHead(sheetText(workbook, sheet), 'xlsx');
    if (start.text.trim() === '') continue;
    const head: TextHead = { ...start, delimiter: '\t' };
    filled.push({ name: sheet.name, head, chunks, score: likeness(sheet.name, head) });
  }
  const chosen = filled.toSorted((a, b) => b.score - a.score).at(0);
  if (!chosen) throw new InputError('The workbook is empty.');
  const others = filled.filter((sheet) => sheet !== chosen);
  const nodes = others.find(({ name }) => NODE_SHEET.test(name));
  const message = `The sheet "${chosen.name}" was read; to read another, save it as a file of its own.`;
  for (const { name } of others.filter((sheet) => sheet !== nodes)) {
    notices.add('skipped-sheets', message, () => name);
  }
  return { head: chosen.head, chunks: chosen.chunks, workbook: { nodeSheet: nodes?.chunks } };
}

function likeness(name: string, head: TextHead): number {
  if (EDGE_SHEET.test(name)) return 5;
  if (NODE_SHEET.test(name)) return 0;
  const { header, body } = defaultLayout(head);
  if (isMatrix(head) || (header && findNamedEndpoints(header.cells))) return 4;
  const pairs = body.filter((cells) => countFilled(cells) > 1);
  const sources = new Set(pairs.map((cells) => cells[0]));
  if (pairs.some((cells) => sources.has(cells[1]))) return 3;
  return pairs.length > 0 ? 2 : 1;
}
