import { escapeUTF8 } from 'entities/escape';
import { FONT_SIZE } from './marks';
import type { Chart, Mark, Point } from './marks';

export interface SvgElement {
  tag: 'polyline' | 'polygon' | 'circle' | 'text';
  attributes: Record<string, string | number>;
  text?: string;
}

/** The page and `chartToSvg` both draw from this, so they cannot differ. */
export function toSvgElement(mark: Mark): SvgElement {
  const fill = mark.color;
  switch (mark.type) {
    case 'line':
      return {
        tag: 'polyline',
        attributes: {
          points: listPoints(mark.points),
          fill: 'none',
          stroke: mark.color,
          'stroke-width': mark.width,
          'stroke-linejoin': 'round',
          'stroke-dasharray': mark.dash?.join(' ') ?? 'none',
        },
      };
    case 'area':
      return {
        tag: 'polygon',
        attributes: { points: listPoints(mark.points), fill, opacity: mark.opacity },
      };
    case 'dot': {
      const [cx, cy] = round(mark.at);
      return { tag: 'circle', attributes: { cx, cy, r: mark.radius, fill } };
    }
    case 'text': {
      const [x, y] = round(mark.at);
      const attributes = { x, y, fill, 'text-anchor': mark.anchor, 'font-size': FONT_SIZE };
      return { tag: 'text', attributes, text: mark.text };
    }
  }
}

/** A document that stands alone, and can also be put inside HTML. */
export function chartToSvg({ width, height, description, marks }: Chart): string {
  const root = listAttributes({
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': 'Inter, sans-serif',
  });
  const elements = marks
    .map(toSvgElement)
    .map(
      ({ tag, attributes, text = '' }) =>
        `<${tag} ${listAttributes(attributes)}>${escapeUTF8(text)}</${tag}>`,
    );
  const title = `<title>${escapeUTF8(description)}</title>`;
  return [`<svg ${root}>`, title, ...elements, '</svg>'].join('\n');
}

function listAttributes(attributes: SvgElement['attributes']): string {
  return Object.entries(attributes)
    .map(([name, value]) => `${name}="${escapeUTF8(String(value))}"`)
    .join(' ');
}

function listPoints(points: Point[]): string {
  return points.map(round).join(' ');
}

function round([x, y]: Point): Point {
  return [Math.round(100 * x) / 100, Math.round(100 * y) / 100];
}
