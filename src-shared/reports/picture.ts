import { chosenMeasures, measuresOf } from '../drawing/encoding';
import { layOut } from '../drawing/layout';
import { legendOf, legendOfMap } from '../drawing/legend';
import { placeAndStyle } from '../drawing/map/for-files';
import { composeMap, fitCamera } from '../drawing/map/picture';
import { PAPER_INKS } from '../palette';
import { composeScene, type Group } from '../drawing/scene';
import { sceneToSvg } from '../drawing/svg';
import { buildView, isDrawnWhole } from '../drawing/view';
import type { IndexedNetwork } from '../network/indexed-network';
import { edgeCount, nodeCount } from '../network/statistics';
import { countOf, formatNumber } from '../wording/numbers';
import type { Block } from './document';

/** More than this cannot be told apart on a page. */
const MOST_MEMBERS = 300;
const MOST_EDGES = 4000;
const MOST_MAPPED = 8000;
const NEIGHBOURS = 30;

/** The groups among their closest neighbours, or nothing if they are empty. */
export function pictureOf(indexed: IndexedNetwork, groups: Group[], subject: string): Block[] {
  const members = [...new Set(groups.flatMap(({ ids }) => ids))];
  if (members.length === 0) return [];
  const focus = members.slice(0, MOST_MEMBERS);
  const maxNodes = focus.length + (focus.length < members.length ? 0 : NEIGHBOURS);
  const view = buildView(indexed, { focus, maxNodes, maxEdges: MOST_EDGES });
  const layout = layOut({ view, highlighted: new Set(focus) });
  const { looks = {} } = indexed.annotations;
  const { size, color } = chosenMeasures(measuresOf(view), looks);
  const appearance = { inks: PAPER_INKS, groups, size, color };
  const legend =
    groups.length > 1 || size || color || view.edges.some(([, , weight]) => weight < 0)
      ? legendOf(view, appearance)
      : [];
  const svg = sceneToSvg(composeScene(view, layout, appearance), subject, legend);

  const others = view.nodes.length - focus.length;
  const context = view.scope === 'whole' ? 'the rest of the network' : countOf(others, 'neighbour');
  const caption = [
    others === 0 && `${subject}.`,
    others > 0 &&
      (color
        ? `${subject} ringed, with ${context}.`
        : `${subject} in colour, with ${context} in grey.`),
    color && `Colour shows ${color.name}.`,
    focus.length < members.length &&
      `Only ${focus.length} of ${formatNumber(members.length)} members are drawn.`,
    view.omittedEdges > 0 && `The picture leaves out ${countOf(view.omittedEdges, 'edge')}.`,
  ];
  return [pictureBlock(svg, caption.filter(Boolean).join(' '))];
}

/** The map as the app shows it, or nothing if the network is too small or too large for one on a page. */
export function mapOf(indexed: IndexedNetwork, groups: Group[]): Block[] {
  const { network } = indexed;
  const size = { nodes: nodeCount(network), edges: edgeCount(network) };
  if (isDrawnWhole(size) || size.nodes > MOST_MAPPED || groups.length === 0) return [];
  const { style, coordinates } = placeAndStyle(indexed, groups);
  const scene = composeMap(style, coordinates, fitCamera(coordinates, 1000, 720), {
    mostEdges: MOST_EDGES,
  });
  const sample =
    size.edges > MOST_EDGES ? ` It draws an even sample of ${formatNumber(MOST_EDGES)} edges.` : '';
  return [
    pictureBlock(
      sceneToSvg(scene, 'The map', legendOfMap(style)),
      `The whole network, with its groups shaded.${sample}`,
    ),
  ];
}

function pictureBlock(svg: string, caption: string): Block {
  const [, width, height] = (/width="(\d+)" height="(\d+)"/.exec(svg) ?? []).map(Number);
  return { type: 'picture', svg, width, height, caption };
}
