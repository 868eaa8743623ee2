import { hullPath, type Caption, type Hull } from '../../../src-shared/drawing/hull';
import { LABEL_SIZE } from '../../../src-shared/drawing/labels';
import type { MapScene } from '../../../src-shared/drawing/map/picture';
import type { Inks } from '../../../src-shared/palette';

type Pen = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export const EDGES_AT_ONCE = 3000;

/** Empties the canvas, and gives it the size of its box at the screen's resolution. */
export function clearCanvas(canvas: HTMLCanvasElement): Pen | null {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = canvas.getContext('2d');
  pen?.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

export function paintHull(pen: Pen, hull: Hull): void {
  [pen.fillStyle, pen.globalAlpha] = [hull.color, hull.opacity];
  pen.fill(new Path2D(hullPath(hull)));
  pen.globalAlpha = 1;
}

export function paintCaption(pen: Pen, { x, y, text, color, isBold }: Caption, inks: Inks): void {
  pen.font = `${isBold ? 600 : 400} ${LABEL_SIZE}px "Inter Variable", system-ui, sans-serif`;
  [pen.textAlign, pen.textBaseline, pen.lineJoin] = ['center', 'middle', 'round'];
  [pen.strokeStyle, pen.lineWidth, pen.fillStyle] = [inks.background, 3, color];
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}

/** Pauses after each share of the work, so that the caller can let the window breathe. */
export function* paintMap(pen: Pen, scene: MapScene): Generator<void, void> {
  // On a transparent canvas, very faint lines would lose their hue.
  pen.fillStyle = scene.inks.background;
  pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
  for (const hull of scene.hulls) paintHull(pen, hull);
  for (let first = 0; first < scene.edges.length; first += EDGES_AT_ONCE) {
    paintEdges(pen, scene.nodes, scene.edges.slice(first, first + EDGES_AT_ONCE));
    yield;
  }
  paintNodes(pen, scene);
  for (const caption of scene.captions) paintCaption(pen, caption, scene.inks);
}

function paintEdges(pen: Pen, nodes: MapScene['nodes'], edges: MapScene['edges']): void {
  const paths = new Map<string, { color: string; opacity: number; path: Path2D }>();
  for (const { source, target, color, opacity } of edges) {
    const key = color + opacity;
    const batch = paths.get(key) ?? { color, opacity, path: new Path2D() };
    paths.set(key, batch);
    batch.path.moveTo(nodes[source].x, nodes[source].y);
    batch.path.lineTo(nodes[target].x, nodes[target].y);
  }
  // Lines of one device pixel are far cheaper than any wider ones.
  pen.lineWidth = 1 / devicePixelRatio;
  for (const { color, opacity, path } of paths.values()) {
    [pen.strokeStyle, pen.globalAlpha] = [color, Math.min(1, opacity * devicePixelRatio)];
    pen.stroke(path);
  }
  pen.globalAlpha = 1;
}

function paintNodes(pen: Pen, { nodes, numbers }: MapScene): void {
  let fill = '';
  for (const node of [...numbers].reverse()) {
    const { x, y, radius, colors, outline, outlineWidth } = nodes[node];
    if (colors[0] !== fill) pen.fillStyle = fill = colors[0];
    // So small a square cannot be told from a disc, and costs much less.
    if (radius < 1.2)
      pen.fillRect(x - 0.89 * radius, y - 0.89 * radius, 1.78 * radius, 1.78 * radius);
    else {
      pen.beginPath();
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fill();
      if (outlineWidth === 0) continue;
      [pen.strokeStyle, pen.lineWidth] = [outline, outlineWidth];
      pen.stroke();
    }
  }
}
