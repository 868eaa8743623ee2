import type { Content, ContentText } from 'pdfmake/interfaces';
import type { Block } from '../../../src-shared/reports/document';
import { layOutCharts, layOutPicture } from './drawings';
import { typeset } from './fonts';
import { PANEL, TEXT_WIDTH, TONES } from './style';
import { layOutTable } from './table';

const BOX_PADDING = 11;
/** In letters. pdfmake drops what cannot break and does not fit on a page. */
const LONGEST_LEAD = 600;

export function layOutBlocks(blocks: Block[]): Content[] {
  const content: Content[] = [];
  blocks.forEach((block, index) => {
    const parts = layOutBlock(block);
    const isDrawing = block.type === 'charts' || block.type === 'picture';
    // A drawing that moves to the next page takes its heading and introduction along.
    const lead = isDrawing ? countLead(blocks, index) : 0;
    if (lead > 0) {
      content.push({ stack: [...content.splice(-lead), ...parts.splice(0, 1)], unbreakable: true });
    }
    content.push(...parts);
  });
  return content;
}

/** How many blocks before this one open its section: a heading, and perhaps a short paragraph. */
function countLead(blocks: Block[], index: number): number {
  const before: Block | undefined = blocks[index - 1];
  if (before?.type === 'heading') return 1;
  const isShort = before?.type === 'paragraph' && before.text.length <= LONGEST_LEAD;
  return isShort && blocks[index - 2]?.type === 'heading' ? 2 : 0;
}

function layOutBlock(block: Block): Content[] {
  switch (block.type) {
    case 'heading': {
      const text = typeset(block.text);
      return [{ text, headlineLevel: 2, fontSize: 13, bold: true, margin: [0, 14, 0, 4] }];
    }
    case 'paragraph':
      return [{ text: typeset(block.text), marginBottom: 6 }];
    case 'callout':
      return [box({ text: typeset(block.text), fontSize: 10.5, ...TONES[block.tone] })];
    case 'command':
      return [box({ text: typeset(block.text, 'code'), fontSize: 8, fillColor: PANEL })];
    case 'picture':
      return [layOutPicture(block)];
    case 'table':
      return layOutTable(block);
    case 'charts':
      return layOutCharts(block.figures);
  }
}

function box(text: ContentText): Content {
  return {
    table: { widths: [TEXT_WIDTH - 2 * BOX_PADDING], body: [[text]] },
    layout: {
      defaultBorder: false,
      hLineWidth: () => 0,
      vLineWidth: () => 0,
      paddingLeft: () => BOX_PADDING,
      paddingRight: () => BOX_PADDING,
      paddingTop: () => 9,
      paddingBottom: () => 6,
    },
    margin: [0, 3, 0, 10],
  };
}
