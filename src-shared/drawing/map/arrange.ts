// The layout of the map: a disc for each group or community, and then the nodes within their discs.
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { toAdjacency, type Adjacency } from '../../network/adjacency';
import { around, type Point } from '../layout';
import type { NetworkMap } from '../map';
import type { Group } from '../scene';
import { findCommunities, linksBetween, membersOf, type Links } from './communities';
import { groupsOnMap } from './picture';
import { discRadius, isTogether, SPACING, type Coordinates, type Places } from './places';

export interface ArrangeRequest extends Coordinates {
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
  /** Disjoint sets of nodes to keep together. */
  groups: number[][];
  /** These nodes stay where they are. The others start there, unless their x is NaN. */
  isFixed: Uint8Array;
}

interface Disc extends Point {
  members: number[];
  radius: number;
  /** With the gap around it. */
  room: number;
}

/** Windows are wider than they are high. */
const ASPECT = 1.55;
const GRAVITY = 0.06;
const SETTLING_STEPS = 40;

/** What is to be done so that every node has a place and every group is together, if anything. */
export function arrangementFor(
  map: NetworkMap,
  places: Places,
  wanted: Group[],
): ArrangeRequest | undefined {
  const { ids } = map;
  const before = places.coordinatesOf(ids);
  const isKnown = Uint8Array.from(before.xs, (x) => Number(!Number.isNaN(x)));
  const isPinned = Uint8Array.from(ids, (id) => Number(places.get(id)?.isPinned ?? false));
  const groups = groupsOnMap(map, wanted).map(({ nodes }) => nodes);
  const isLoose = (node: number): boolean => isKnown[node] > isPinned[node];
  const areTogether = groups.every((nodes) => isTogether(nodes.filter(isLoose), before));
  const known = isKnown.reduce((sum, flag) => sum + flag, 0);
  if (areTogether && known === ids.length) return undefined;
  return {
    ...before,
    sources: new Int32Array(map.sources),
    targets: new Int32Array(map.targets),
    weights: new Float64Array(map.weights),
    groups,
    isFixed: areTogether && 2 * known > ids.length ? isKnown : isPinned,
  };
}

/** The same request always gives the same picture. */
export function arrange(request: ArrangeRequest): Coordinates {
  const { xs, isFixed, groups } = request;
  const adjacency = toAdjacency({ ...request, nodeWeights: new Float64Array(xs.length) });
  const places = { xs: xs.slice(), ys: request.ys.slice() };
  const fixedCount = isFixed.reduce((sum, flag) => sum + flag, 0);
  if (2 * fixedCount > xs.length) return addNewcomers(adjacency, places);

  const grouped = new Set(groups.flat());
  const discs = membersOf(findCommunities(adjacency, groups)).map((members): Disc => {
    const radius = discRadius(members.length);
    const gap = grouped.has(members[0])
      ? 0.8 + Math.min(members.length, 24) / 24
      : members.length > 1
        ? 0.55
        : 0.3;
    const known = members.filter((node) => !Number.isNaN(xs[node]));
    const mean = (values: Float64Array): number =>
      known.reduce((sum, node) => sum + values[node], 0) / known.length;
    return { members, radius, room: radius + gap * SPACING, x: mean(xs), y: mean(request.ys) };
  });
  const homes = new Int32Array(xs.length);
  discs.forEach(({ members }, disc) => members.forEach((node) => (homes[node] = disc)));
  placeDiscs(discs, linksBetween(adjacency, homes));

  const degree = (node: number): number => adjacency.starts[node + 1] - adjacency.starts[node];
  for (const disc of discs) {
    const free = disc.members.filter((node) => !isFixed[node]);
    free.sort((first, second) => degree(second) - degree(first));
    free.forEach((node, rank) => {
      const { x, y } = around(
        disc,
        rank + disc.members[0],
        disc.radius * Math.sqrt(rank / free.length),
      );
      [places.xs[node], places.ys[node]] = [x, y];
    });
  }
  settle(adjacency, places, { discs, homes, isFixed });
  return places;
}

/** A new node goes beside a neighbour, or else outside the picture. Nothing else moves. */
function addNewcomers({ size, starts, neighbours }: Adjacency, places: Coordinates): Coordinates {
  const { xs, ys } = places;
  const right = xs.reduce((most, x) => (x > most ? x : most), -Infinity);
  const top = ys.reduce((least, y) => (y < least ? y : least), Infinity);
  const rows = Math.ceil(Math.sqrt(size));
  const guests = new Int32Array(size);
  for (let node = 0, strays = 0; node < size; node++) {
    if (!Number.isNaN(xs[node])) continue;
    const host = neighbours
      .subarray(starts[node], starts[node + 1])
      .find((other) => !Number.isNaN(xs[other]));
    if (host === undefined) {
      xs[node] = right + SPACING * (2 + Math.floor(strays / rows));
      ys[node] = top + SPACING * (strays++ % rows);
    } else {
      const distance = 0.6 * SPACING * Math.sqrt(++guests[host]);
      ({ x: xs[node], y: ys[node] } = around({ x: xs[host], y: ys[host] }, node, distance));
    }
  }
  return places;
}

function placeDiscs(discs: Disc[], between: Links): void {
  const links = strongestLinks(discs, between);
  const linked = new Set(links.flatMap(({ source, target }) => [source, target]));
  const isWarm = discs.every(({ x }) => !Number.isNaN(x));
  let area = 0;
  // Islands start outside, so that they end there.
  [...discs]
    .sort((a, b) => Number(linked.has(b)) - Number(linked.has(a)) || b.room - a.room)
    .forEach((disc, rank) => {
      const { x, y } = around({ x: 0, y: 0 }, rank, 1.25 * Math.sqrt(area));
      if (!isWarm) [disc.x, disc.y] = [x * Math.sqrt(ASPECT), y / Math.sqrt(ASPECT)];
      area += disc.room ** 2;
    });

  const ticks = Math.min(110, Math.floor(120_000 / discs.length));
  const simulation = forceSimulation(discs)
    .stop()
    .alpha(isWarm ? 0.6 : 1)
    .alphaDecay(1 - 0.05 ** (1 / ticks))
    .force(
      'link',
      forceLink<Disc, (typeof links)[number]>(links)
        .distance(({ source, target }) => source.room + target.room)
        .strength(({ strength }) => strength),
    )
    .force(
      'charge',
      forceManyBody<Disc>()
        .theta(1.2)
        .distanceMin(2 * SPACING)
        .strength(({ room }) => -1.7 * GRAVITY * room ** 2),
    )
    .force('x', forceX().strength((2 * GRAVITY) / (1 + ASPECT)))
    .force('y', forceY().strength((2 * GRAVITY * ASPECT) / (1 + ASPECT)));
  // Discs must pass through each other before they can find their neighbours.
  simulation.tick(Math.floor(ticks / 2));
  simulation.force('room', forceCollide<Disc>(({ room }) => room).iterations(2));
  simulation.tick(Math.ceil(ticks / 2));
  simulation
    .force('charge', null)
    .alpha(0)
    .tick(Math.ceil(ticks / 6));
}

/** Each link is weighed by its share of the links of the end that has fewer. */
function strongestLinks(
  discs: Disc[],
  { sources, targets, weights }: Links,
): { source: Disc; target: Disc; strength: number }[] {
  const totals = new Float64Array(discs.length);
  weights.forEach((weight, link) => {
    totals[sources[link]] += weight;
    totals[targets[link]] += weight;
  });
  return weights
    .map((weight, link) => ({
      source: discs[sources[link]],
      target: discs[targets[link]],
      strength: (0.5 * weight) / Math.min(totals[sources[link]], totals[targets[link]]),
    }))
    .sort((first, second) => second.strength - first.strength)
    .slice(0, 6 * discs.length);
}

/** Draws each node towards its neighbours, while it keeps its distance and stays in its disc. */
function settle(
  { size, starts, neighbours }: Adjacency,
  places: Coordinates,
  { discs, homes, isFixed }: { discs: Disc[]; homes: Int32Array; isFixed: Uint8Array },
): void {
  const { xs, ys } = places;
  for (let step = 0; step < SETTLING_STEPS; step++) {
    const heat = Math.max(0, 1 - step / (0.75 * SETTLING_STEPS));
    for (let node = 0; node < size && heat > 0; node++) {
      if (isFixed[node]) continue;
      let [dx, dy, total] = [0, 0, 1e-9];
      for (let t = starts[node]; t < starts[node + 1]; t++) {
        const other = neighbours[t];
        const x = xs[other] - xs[node];
        const y = ys[other] - ys[node];
        // A far neighbour gives only a direction.
        const pull = 1 / (Math.sqrt(x * x + y * y) + 2 * SPACING);
        const share = homes[other] === homes[node] ? 1 : 0.3;
        dx += x * pull * share;
        dy += y * pull * share;
        total += share;
      }
      const stride = (heat * SPACING * 0.4) / total;
      xs[node] += dx * stride;
      ys[node] += dy * stride;
    }
    separate(places, isFixed);
    if (heat === 0) separate(places, isFixed);
    for (let node = 0; node < size; node++) {
      const { x, y, radius } = discs[homes[node]];
      const excess = Math.hypot(xs[node] - x, ys[node] - y) / radius;
      if (excess <= 1 || isFixed[node]) continue;
      xs[node] = x + (xs[node] - x) / excess;
      ys[node] = y + (ys[node] - y) / excess;
    }
  }
}

/** Pushes apart the nodes that are closer than `SPACING`, which it finds by a hashed grid. */
function separate({ xs, ys }: Coordinates, isFixed: Uint8Array): void {
  const buckets = 2 * xs.length + 1;
  const heads = new Int32Array(buckets).fill(-1);
  const nexts = new Int32Array(xs.length);
  const bucketOf = (column: number, row: number): number =>
    ((Math.imul(column, 73856093) ^ Math.imul(row, 19349663)) >>> 1) % buckets;
  for (let node = 0; node < xs.length; node++) {
    const column = Math.floor(xs[node] / SPACING);
    const row = Math.floor(ys[node] / SPACING);
    for (let cell = 0; cell < 9; cell++) {
      let other = heads[bucketOf(column + (cell % 3) - 1, row + Math.floor(cell / 3) - 1)];
      for (; other >= 0; other = nexts[other]) {
        const x = xs[node] - xs[other] || 0.01;
        const y = ys[node] - ys[other];
        const distance = Math.sqrt(x * x + y * y);
        if (distance >= SPACING) continue;
        const push = (0.5 * (SPACING - distance)) / distance;
        xs[node] += x * push * (1 - isFixed[node]);
        ys[node] += y * push * (1 - isFixed[node]);
        xs[other] -= x * push * (1 - isFixed[other]);
        ys[other] -= y * push * (1 - isFixed[other]);
      }
    }
    const bucket = bucketOf(column, row);
    nexts[node] = heads[bucket];
    heads[bucket] = node;
  }
}
