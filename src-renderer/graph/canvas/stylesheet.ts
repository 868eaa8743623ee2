import type { NodeSingular, StylesheetJson } from 'cytoscape';
import { LABEL_GAP } from '../../../src-shared/drawing/labels';
import type { Inks } from '../../../src-shared/palette';
import type { SceneNode } from '../../../src-shared/drawing/scene';

/** Cytoscape.js has room for no more. */
const MOST_SLICES = 16;

/** A layer for labelled nodes, so deep that every height in a picture has its own place in it. */
const LABELLED_LAYER = 1e6;

type Data = Record<string, string | number>;

export function nodeData({
  radius,
  colors,
  outline,
  outlineWidth,
  mark,
  recedes,
}: SceneNode): Data {
  const slices = colors.slice(0, MOST_SLICES);
  return {
    // Nodes that look alike share one texture.
    size: Math.round(2 * radius),
    color: colors[0],
    outline,
    outlineWidth,
    mark: mark ?? '',
    recedes: Number(recedes),
    slices: slices.length,
    sliceSize: 100 / slices.length,
    ...Object.fromEntries(slices.map((color, index) => [`slice${index + 1}`, color])),
  };
}

export function stylesheet(inks: Inks): StylesheetJson {
  const slices = Array.from({ length: MOST_SLICES }, (_, index) => ({
    selector: `node[slices > ${Math.max(index, 1)}]`,
    style: {
      [`pie-${index + 1}-background-color`]: `data(slice${index + 1})`,
      [`pie-${index + 1}-background-size`]: 'data(sliceSize)',
    },
  }));
  const rules = [
    {
      selector: 'core',
      style: {
        'active-bg-opacity': 0,
        'selection-box-color': inks.accent,
        'selection-box-border-color': inks.accent,
        'selection-box-opacity': 0.15,
      },
    },
    {
      selector: 'node',
      style: {
        width: 'data(size)',
        height: 'data(size)',
        'background-color': 'data(color)',
        'border-color': 'data(outline)',
        'border-width': 'data(outlineWidth)',
        'overlay-opacity': 0,
        'z-index': 2,
        color: inks.text,
        'font-family': 'Inter Variable, system-ui, sans-serif',
        'font-weight': 500,
        'text-valign': 'bottom',
        'text-margin-y': LABEL_GAP,
        'text-outline-color': inks.background,
      },
    },
    ...slices,
    { selector: 'node[recedes = 1]', style: { color: inks.muted, 'z-index': 1 } },
    { selector: 'node[mark = "exclude"]', style: { 'border-style': 'dashed' } },
    {
      // A label is drawn with its node and hangs under it, so lower nodes must be drawn first.
      selector: 'node.labelled',
      style: { 'z-index': (node: NodeSingular) => LABELLED_LAYER - Math.round(node.position('y')) },
    },
    {
      selector: 'node.labelled, node.pointed',
      style: {
        label: 'data(label)',
        'font-size': 'data(fontSize)',
        'text-outline-width': 'data(halo)',
      },
    },
    {
      selector: 'node:selected',
      style: {
        'underlay-color': inks.accent,
        'underlay-opacity': 0.3,
        'underlay-padding': 7,
        'underlay-shape': 'ellipse',
        color: inks.text,
        'z-index': 2 * LABELLED_LAYER,
      },
    },
    { selector: 'node.pointed', style: { color: inks.text, 'z-index': 3 * LABELLED_LAYER } },
    {
      selector: 'edge',
      style: {
        // The cheapest kind of edge to draw.
        'curve-style': 'haystack',
        'haystack-radius': 0,
        width: 'data(width)',
        'line-color': 'data(color)',
        'line-opacity': 'data(opacity)',
        'overlay-opacity': 0,
        'z-index': 1,
      },
    },
    { selector: 'edge[recedes = 1]', style: { 'z-index': 0 } },
    {
      selector: 'edge.near',
      style: { 'line-color': inks.text, 'line-opacity': 0.5, 'z-index': 2 },
    },
    {
      selector: 'edge:selected',
      style: { 'line-color': inks.accent, 'line-opacity': 1, width: 4, 'z-index': 3 },
    },
  ];
  // The library's types know neither `data(…)` for numbers nor computed names.
  return rules as StylesheetJson;
}
