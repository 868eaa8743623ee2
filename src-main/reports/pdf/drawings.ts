import type { Content } from 'pdfmake/interfaces';
import { chartToSvg } from '../../../src-shared/charts/svg';
import type { Figure, Picture } from '../../../src-shared/reports/document';
import { typeset, typesetSvg } from './fonts';
import { CHART_COLORS, INK, TEXT_WIDTH } from './style';

const POINTS_PER_PIXEL = 0.68;
const CHART_HEIGHT = 160;
const CHART_GAP = 20;
/** A large picture gets more of the page, so that its labels can be read. */
const PICTURE_HEIGHT = { usual: 330, most: 520 };
const READABLE_SCALE = 0.62;

/** Two to a row. An odd one at the end takes the whole width. */
export function layOutCharts(figures: Figure[]): Content[] {
  return Array.from({ length: Math.ceil(figures.length / 2) }, (_, index) => {
    const row = figures.slice(2 * index, 2 * index + 2);
    const width = (TEXT_WIDTH - CHART_GAP * (row.length - 1)) / row.length;
    const size = { width: width / POINTS_PER_PIXEL, height: CHART_HEIGHT / POINTS_PER_PIXEL };
    const captions = row.map(({ caption }) => ({ text: typeset(caption), width }));
    const charts = row.map(({ define }) => ({
      ...typesetSvg(chartToSvg(define(size, CHART_COLORS))),
      width,
    }));
    return {
      stack: [{ columns: captions, bold: true, fontSize: 9, marginBottom: 4 }, { columns: charts }],
      columnGap: CHART_GAP,
      unbreakable: true,
      margin: [0, 6, 0, 12],
    };
  });
}

export function layOutPicture({ svg, width, height, caption }: Picture): Content {
  const wanted = Math.max(PICTURE_HEIGHT.usual / height, READABLE_SCALE);
  const scale = Math.min(1, wanted, TEXT_WIDTH / width, PICTURE_HEIGHT.most / height);
  return {
    stack: [
      { ...typesetSvg(paintHalosFirst(svg)), width: scale * width },
      { text: typeset(caption), color: INK.muted, fontSize: 8.5, marginTop: 2 },
    ],
    alignment: 'center',
    unbreakable: true,
    margin: [0, 2, 0, 8],
  };
}

/** pdfmake ignores `paint-order`, so a halo would cover its label unless that is drawn again. */
function paintHalosFirst(svg: string): string {
  return svg.replace(
    /<g [^>]*paint-order="stroke"[^>/]*>.*?<\/g>/gs,
    (group) => group + group.replace(/ stroke="[^"]*"/, ''),
  );
}
