import pdfmake from 'pdfmake';
import type { Content } from 'pdfmake/interfaces';
import type { ReportDocument } from '../../../src-shared/reports/document';
import { layOutBlocks } from './blocks';
import { FONTS, measure, typeset } from './fonts';
import { INK, MARGIN, PAGE, TEXT_WIDTH } from './style';

/** A heading that would start below this share of the page starts the next one. */
const LOWEST_HEADING = 0.87;
const FOOTER = { fontSize: 8, numberWidth: 80 };

const fontPaths = Object.values(FONTS).flatMap((faces) => Object.values(faces));
pdfmake.setFonts(FONTS);
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => fontPaths.includes(path));

export function typesetDocument({ title, subtitle, blocks }: ReportDocument): Promise<Uint8Array> {
  const runningTitle = clip(title, (TEXT_WIDTH - FOOTER.numberWidth) / FOOTER.fontSize);
  const footer = (page: number, pages: number): Content => ({
    columns: [
      { text: typeset(runningTitle) },
      { text: `Page ${page} of ${pages}`, alignment: 'right', width: 'auto' },
    ],
    color: INK.muted,
    fontSize: FOOTER.fontSize,
    margin: [MARGIN.side, 22, MARGIN.side, 0],
  });
  return pdfmake
    .createPdf({
      info: { title, creator: 'Densek' },
      language: 'en',
      pageSize: PAGE,
      pageMargins: [MARGIN.side, MARGIN.top, MARGIN.side, MARGIN.bottom],
      defaultStyle: { font: 'text', fontSize: 9.5, lineHeight: 1.25, color: INK.text },
      content: [
        { text: typeset(title), fontSize: 21, bold: true, lineHeight: 1.05 },
        { text: typeset(subtitle), color: INK.muted, margin: [0, 4, 0, 12] },
        ...layOutBlocks(blocks),
      ],
      footer,
      pageBreakBefore: ({ headlineLevel, startPosition }) =>
        headlineLevel !== undefined && startPosition.verticalRatio > LOWEST_HEADING,
    })
    .getBuffer();
}

/** To one line of so many ems. */
function clip(text: string, room: number): string {
  let kept = '';
  for (const character of text.replace(/\s+/g, ' ')) {
    if (measure(kept + character) > room) return `${kept}…`;
    kept += character;
  }
  return kept;
}
