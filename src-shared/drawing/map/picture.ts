// What the map shows through a camera, whether on screen or in a file.
import { colorBy, sharesOf } from '../encoding';
import { convexHull, type Caption, type Hull } from '../hull';
import { clipLabel, LABEL_SIZE, overlaps, type Box } from '../labels';
import type { Point } from '../layout';
import type { NetworkMap } from '../map';
import { mix, NEGATIVE_COLOR, NEUTRAL_COLOR } from '../../palette';
import type { Appearance, Group, Scene, SceneEdge, SceneNode } from '../scene';
import { textWidth } from '../text-width';
import { SPACING, type Coordinates } from './places';

/** A place is drawn at `zoom` times its coordinates plus `x` and `y`. */
export interface Camera extends Point {
  zoom: number;
  width: number;
  height: number;
}

/** A group, with those of its nodes that no earlier group has. */
export interface MapGroup extends Group {
  nodes: number[];
}

/** All of a map's look that does not depend on the camera. */
export interface MapStyle {
  map: NetworkMap;
  appearance: Appearance;
  groups: MapGroup[];
  /** Each node's index in `groups`, or -1. */
  homes: Int32Array;
  colors: string[];
  radii: Float64Array;
  /** The nodes, from the best connected down. */
  byDegree: number[];
}

export interface MapScene extends Scene {
  hulls: (Hull & { group: MapGroup })[];
  captions: Caption[];
  /** The numbers in the map of the scene's nodes. */
  numbers: number[];
}

export const MOST_DRAWN_EDGES = 10_000;
const MOST_CAPTIONS = 250;
/** Nodes are named once they are this many pixels apart. */
const NAMING_DISTANCE = 22;
const MOST_NAMED = 10;
/** In square pixels. More names than this would bury the groups. */
const AREA_PER_NAME = 19_000;

export function groupsOnMap({ ids }: NetworkMap, groups: Group[]): MapGroup[] {
  const free = new Map(groups.length > 0 ? ids.map((id, node) => [id, node]) : []);
  return groups
    .map((group) => {
      const nodes = group.ids.flatMap((id) => free.get(id) ?? []);
      for (const id of group.ids) free.delete(id);
      return { ...group, nodes };
    })
    .filter(({ nodes }) => nodes.length > 0);
}

export function styleMap(map: NetworkMap, appearance: Appearance): MapStyle {
  const { inks, size, color } = appearance;
  const groups = groupsOnMap(map, appearance.groups);
  const homes = new Int32Array(map.ids.length).fill(-1);
  groups.forEach(({ nodes }, home) => nodes.forEach((node) => (homes[node] = home)));
  const plain =
    groups.length > 0
      ? mix(NEUTRAL_COLOR, inks.background, 0.35)
      : mix(NEUTRAL_COLOR, inks.accent, 0.55);
  // A touch of ink keeps the palest colours visible in dots this small.
  const inked = groups.map((group) => mix(group.color, inks.text, 0.1));
  const shares = size && sharesOf(size);
  return {
    map,
    appearance,
    groups,
    homes,
    colors: color ? colorBy(color).colors : map.ids.map((_, n) => inked[homes[n]] ?? plain),
    radii: Float64Array.from(
      map.ids,
      (_, node) => SPACING * (0.22 + 0.22 * Math.sqrt(shares ? (shares[node] ?? 0) : 0.15)),
    ),
    byDegree: map.ids.map((_, node) => node).sort((a, b) => map.degrees[b] - map.degrees[a]),
  };
}

export function fitCamera({ xs, ys }: Coordinates, width: number, height: number): Camera {
  const [across, down] = [xs, ys].map((values) => {
    const least = values.reduce((low, value) => Math.min(low, value), values[0] ?? 0);
    const most = values.reduce((high, value) => Math.max(high, value), least);
    return { middle: (least + most) / 2, span: most - least + 2 * SPACING };
  });
  const room = (pixels: number): number => Math.max(pixels - 28, 1);
  const zoom = Math.min(room(width) / across.span, room(height) / down.span, 1);
  const [x, y] = [width / 2 - zoom * across.middle, height / 2 - zoom * down.middle];
  return { x, y, zoom, width, height };
}

/** In the camera's pixels. The selected nodes have a ring, and a few also their edges. */
export function composeMap(
  style: MapStyle,
  { xs, ys }: Coordinates,
  camera: Camera,
  { selected = new Set<number>(), mostEdges = MOST_DRAWN_EDGES } = {},
): MapScene {
  const { map, colors, radii, homes, groups } = style;
  const { inks, marks } = style.appearance;
  // From near, nodes grow more slowly than their distances, which uncovers the edges.
  const scale = camera.zoom / (1 + 0.6 * camera.zoom);
  const nodes = map.ids.map((id, node): SceneNode => {
    const mark = marks?.get(id);
    const ring = selected.has(node)
      ? inks.text
      : mark && (mark === 'include' ? inks.good : inks.bad);
    return {
      id,
      label: map.labels[node],
      x: camera.x + camera.zoom * xs[node],
      y: camera.y + camera.zoom * ys[node],
      radius: Math.min(Math.max(scale * radii[node], ring ? 3 : 0.6), radii[node]),
      colors: [colors[node]],
      outline: ring ?? inks.background,
      outlineWidth: ring ? 1.5 : 0,
      mark,
      recedes: groups.length > 0 && homes[node] < 0,
    };
  });
  const isSeen = Uint8Array.from(nodes, ({ x, y }) =>
    Number(x > -20 && y > -20 && x < camera.width + 20 && y < camera.height + 20),
  );
  const numbers = style.byDegree.filter((node) => isSeen[node]);
  const hulls = groups
    .filter((group) => group.nodes.some((node) => isSeen[node]))
    .map((group) => ({
      group,
      corners: convexHull(withoutStrays(group.nodes.map((node) => nodes[node]))),
      padding: Math.max(0.7 * SPACING * camera.zoom, 2),
      color: style.appearance.color ? NEUTRAL_COLOR : group.color,
      opacity: 0.16,
    }));
  const edges = composeEdges(style, nodes, { isSeen, selected, mostEdges, camera });
  const scene = { nodes, edges, hulls, inks, numbers };
  return { ...scene, captions: composeCaptions(scene, camera, selected) };
}

/** One member that stands far off must not shade all that lies between. */
function withoutStrays(points: Point[]): Point[] {
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const [x, y] = [median(points.map((one) => one.x)), median(points.map((one) => one.y))];
  const distances = points.map((point) => Math.hypot(point.x - x, point.y - y));
  const reach = 2.5 * median([...distances]);
  return points.filter((_, at) => distances[at] <= reach);
}

/** An even sample of the edges in sight, so that a dense part stays darker than a sparse one. */
function composeEdges(
  { map: { sources, targets, weights }, homes, groups, appearance }: MapStyle,
  nodes: SceneNode[],
  sight: { isSeen: Uint8Array; selected: Set<number>; mostEdges: number; camera: Camera },
): SceneEdge[] {
  const { isSeen, selected, mostEdges, camera } = sight;
  const isTraced = new Uint8Array(nodes.length);
  if (selected.size <= 3) for (const node of selected) isTraced[node] = 1;
  let seen = 0;
  for (let edge = 0; edge < sources.length; edge++)
    seen += isSeen[sources[edge]] | isSeen[targets[edge]];

  const edges: SceneEdge[] = [];
  const traced: SceneEdge[] = [];
  // Paler than its nodes, so that they still show where a group's edges merge.
  const tints = groups.map(({ color }) => mix(color, appearance.inks.background, 0.45));
  const short = 8 * SPACING * camera.zoom;
  let [due, ink] = [0, 1];
  for (let edge = 0; edge < sources.length; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    if (isTraced[source] | isTraced[target]) {
      const color = appearance.inks.text;
      traced.push({ source, target, width: 1, color, opacity: 0.4, recedes: false });
    }
    if (!(isSeen[source] | isSeen[target]) || (due += Math.min(1, mostEdges / seen)) < 1) continue;
    due--;
    const length = Math.hypot(nodes[source].x - nodes[target].x, nodes[source].y - nodes[target].y);
    const home =
      homes[source] === homes[target] && !appearance.color ? groups[homes[source]] : null;
    const color = weights[edge] < 0 ? NEGATIVE_COLOR : home ? tints[homes[source]] : NEUTRAL_COLOR;
    ink += Math.min(length, camera.width);
    edges.push({
      source,
      target,
      width: 1,
      color,
      opacity: 0,
      recedes: !home && (length > short || homes[source] !== homes[target]),
    });
  }
  // Long edges together may tint the picture, but never hide it.
  const faint = Math.min(0.22, Math.max(0.015, (0.07 * camera.width * camera.height) / ink));
  const near = Math.min(0.3, 0.05 + 2 * faint) + 0.25 * Math.min(camera.zoom, 1);
  for (const edge of edges) edge.opacity = edge.recedes ? faint : near;
  return [...edges, ...traced];
}

function boxOf({ corners, padding }: Hull): Box {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return {
    left: Math.min(...xs) - padding,
    right: Math.max(...xs) + padding,
    top: Math.min(...ys) - padding,
    bottom: Math.max(...ys) + padding,
  };
}

/** As many names as fit: those of the selection, then of groups, then of the best-connected nodes. */
function composeCaptions(
  { nodes, hulls, numbers, inks }: Omit<MapScene, 'captions'>,
  camera: Camera,
  selected: Set<number>,
): Caption[] {
  const captions: Caption[] = [];
  const taken: Box[] = [];
  const add = (caption: Caption, margin: number): boolean => {
    const half = (0.92 * textWidth(caption.text, LABEL_SIZE)) / 2;
    const x = caption.isBold
      ? Math.min(Math.max(caption.x, half + 2), camera.width - half - 2)
      : caption.x;
    const box = { left: x - half, right: x + half, top: caption.y - 6, bottom: caption.y + 6 };
    if (captions.length === MOST_CAPTIONS || box.top < 0 || box.bottom > camera.height)
      return false;
    if (taken.some((other) => overlaps(box, other, margin))) return false;
    captions.push({ ...caption, x });
    taken.push(box);
    return true;
  };
  const name = (node: number, margin: number): void => {
    const { x, y, radius, label, recedes } = nodes[node];
    const color = recedes && !selected.has(node) ? inks.muted : inks.text;
    add({ x, y: y + radius + 8, text: clipLabel(label), color, isBold: false }, margin);
  };

  if (selected.size <= MOST_NAMED) for (const node of selected) name(node, 0);
  const isClose = SPACING * camera.zoom >= NAMING_DISTANCE;
  const areas = hulls
    .map((hull) => ({ ...boxOf(hull), group: hull.group }))
    .sort((first, second) => second.group.nodes.length - first.group.nodes.length)
    .slice(0, MOST_CAPTIONS);
  const mostNames = Math.max(MOST_NAMED, (camera.width * camera.height) / AREA_PER_NAME);
  areas.forEach(({ group, left, right, top, bottom }, rank) => {
    if (captions.length >= mostNames && !isClose) return;
    const [x, text] = [(left + right) / 2, clipLabel(group.label, 34)];
    const half = textWidth(text, LABEL_SIZE) / 2;
    // A name may cover a few small groups, but one on a larger group would seem to be its name.
    const covered = (y: number): number =>
      areas.reduce((sum, other, at) => {
        const box = { left: x - half, right: x + half, top: y - 3, bottom: y + 3 };
        return at !== rank && overlaps(box, other, 0) ? sum + other.group.nodes.length : sum;
      }, 0);
    const color = mix(group.color, inks.text, 0.65);
    const beside = [top - 6, bottom + 7]
      .map((y) => ({ y, cost: covered(y) }))
      .filter(({ cost }) => cost < group.nodes.length || areas.length <= MOST_NAMED)
      .sort((first, second) => first.cost - second.cost)
      .map(({ y }) => y);
    // The largest groups are named even if that must be on top of them.
    const across = rank < MOST_NAMED ? [(top + bottom) / 2] : [];
    [...beside, ...across].some((y) => add({ x, y, text, color, isBold: true }, 7));
  });
  if (isClose) for (const node of numbers.slice(0, 1500)) name(node, 2);
  else if (hulls.length === 0) for (const node of numbers.slice(0, 400)) name(node, 44);
  return captions;
}
