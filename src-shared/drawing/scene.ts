import { colorBy, sharesOf, type Measure, type Swatch } from './encoding';
import { convexHull, type Caption, type Hull } from './hull';
import type { Layout, Point } from './layout';
import { mix, NEGATIVE_COLOR, NEUTRAL_COLOR, type Inks } from '../palette';
import type { GraphView } from './view';

/** A highlighted set of nodes. Its colour is `#rrggbb`. */
export interface Group extends Swatch {
  ids: string[];
}

export type Mark = 'include' | 'exclude';

export interface Appearance {
  inks: Inks;
  groups: Group[];
  size?: Measure;
  color?: Measure;
  marks?: Map<string, Mark>;
}

export interface SceneNode extends Point {
  id: string;
  label: string;
  radius: number;
  /** Equal slices, one for each group that the node is in. */
  colors: string[];
  outline: string;
  outlineWidth: number;
  mark?: Mark;
  /** True of the context around the highlighted sets. */
  recedes: boolean;
}

export interface SceneEdge {
  /** Indices into the nodes. */
  source: number;
  target: number;
  width: number;
  color: string;
  opacity: number;
  recedes: boolean;
}

/** All that is drawn, whether on screen or in a file. */
export interface Scene {
  nodes: SceneNode[];
  edges: SceneEdge[];
  inks: Inks;
  /** All the names of a map. Other scenes label their nodes as far as there is room. */
  captions?: Caption[];
  hulls?: Hull[];
  dense?: GraphView['dense'];
}

export function composeScene(view: GraphView, layout: Layout, appearance: Appearance): Scene {
  const { inks, groups, size, color, marks } = appearance;
  const sets = groups.map(({ ids }) => new Set(ids));
  const memberships = view.nodes.map(({ id }) => groups.filter((_, at) => sets[at].has(id)));
  const hasHighlight = memberships.some((own) => own.length > 0);
  const restingColor = mix(NEUTRAL_COLOR, inks.accent, 0.35);
  const growth = view.nodes.length > 100 ? 5.5 : 8;
  const shares = size && sharesOf(size);
  const coloring = color && colorBy(color);
  // Colours that mean something must still match the legend.
  const fading = coloring ? 0.1 : 0.4;

  const nodes = view.nodes.map(({ id, label }, index): SceneNode => {
    const groupColors = memberships[index].map((group) => group.color);
    const isMember = groupColors.length > 0;
    const mark = marks?.get(id);
    const recedes = hasHighlight && !isMember && !mark;
    const plain = coloring?.colors[index] ?? (hasHighlight ? NEUTRAL_COLOR : restingColor);
    const scale = Math.sqrt(shares ? (shares[index] ?? 0) : 0.25);
    const markColor = mark && (mark === 'include' ? inks.good : inks.bad);
    const ring =
      markColor ??
      (coloring && isMember ? ringColor(memberships[index][0], appearance) : undefined);
    const { x, y } = layout.get(id) ?? { x: 0, y: 0 };
    return {
      id,
      label,
      x,
      y,
      radius: isMember ? 7 + 6 * scale : recedes ? 3.5 + 4 * scale : 4.5 + growth * scale,
      colors:
        isMember && !coloring ? groupColors : [mix(plain, inks.background, recedes ? fading : 0)],
      outline: ring ?? inks.background,
      outlineWidth: ring ? 3 : 1.5,
      mark,
      recedes,
    };
  });
  return { nodes, edges: composeEdges(view, memberships, hasHighlight), inks, dense: view.dense };
}

/** Shows how tightly nodes are linked where their edges are too many to draw. */
export function shadeOf({
  nodes,
  dense,
  inks,
}: Scene): { hull: Hull; caption: Caption } | undefined {
  if (!dense) return undefined;
  const corners = convexHull(nodes.slice(0, dense.nodes));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const color = nodes[0].recedes ? NEUTRAL_COLOR : nodes[0].colors[0];
  return {
    hull: { corners, padding: 22, color, opacity: 0.08 + 0.27 * dense.linkedShare },
    caption: {
      x: (Math.min(...xs) + Math.max(...xs)) / 2,
      y: Math.min(...ys) - 40,
      text: `${Math.floor(100 * dense.linkedShare)}% of pairs linked`,
      color: inks.text,
      isBold: true,
    },
  };
}

/** Marks a member whose colour shows something else. No colour stands out on them all but ink. */
export function ringColor(group: Group, { groups, inks }: Appearance): string {
  return groups.length === 1 ? inks.text : group.color;
}

function composeEdges(view: GraphView, memberships: Group[][], hasHighlight: boolean): SceneEdge[] {
  const isInner = view.edges.map(
    ([source, target]) => memberships[source].length > 0 && memberships[target].length > 0,
  );
  const innerCount = isInner.filter(Boolean).length;
  const weights = view.edges.map(([, , weight]) => Math.abs(weight));
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  const isUniform = weights.every((weight) => weight === heaviest);
  const innerOpacity = opacityFor(innerCount);
  const outerOpacity = opacityFor(view.edges.length) * (hasHighlight ? 0.8 : 1.3);

  return view.edges.map(([source, target, weight], index) => {
    const shared = memberships[source].find((group) => memberships[target].includes(group));
    const recedes = hasHighlight && !isInner[index];
    const width = isUniform ? 1 : 0.6 + 2.4 * (weights[index] / heaviest);
    return {
      source,
      target,
      width: isInner[index] && innerCount < 100 ? width + 0.5 : width,
      color:
        weight < 0
          ? mix(NEGATIVE_COLOR, NEUTRAL_COLOR, recedes ? 0.5 : 0)
          : (shared?.color ?? NEUTRAL_COLOR),
      opacity: isInner[index] ? innerOpacity : outerOpacity,
      recedes,
    };
  });
}

/** The more edges there are, the fainter each is, so that they never merge into a blot. */
function opacityFor(edges: number): number {
  return Math.min(0.65, 4.6 / Math.sqrt(edges + 1));
}
