import { describe, expect, it } from 'vitest';
import { layOut, type Point } from '../../src-shared/drawing/layout';
import { chainOfCliques, viewOf } from './views';

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
const none = new Set<string>();
const view = chainOfCliques(4);
const firstClique = view.nodes.slice(0, 8).map(({ id }) => id);

describe('layOut', () => {
  it('is repeatable, keeps nodes apart, and keeps a clique together', () => {
    const layout = layOut({ view, highlighted: none });
    expect(layOut({ view, highlighted: none })).toEqual(layout);
    const places = [...layout.values()];
    const gaps = places.flatMap((a, at) => places.slice(0, at).map((b) => distance(a, b)));
    expect(Math.min(...gaps)).toBeGreaterThan(25);
    const fromFirst = places.map((place) => distance(places[0], place));
    expect(Math.max(...fromFirst.slice(0, 8))).toBeLessThan(Math.min(...fromFirst.slice(16)));
  });

  it('moves no old node after an edit, and puts a new one by its neighbour', () => {
    const previous = layOut({ view, highlighted: new Set(firstClique) });
    const pairs = view.edges.map(([source, target]): [number, number] => [source, target]);
    const edited = viewOf([...previous.keys(), 'new'], [...pairs.slice(1), [31, 32]]);
    const layout = layOut({ view: edited, highlighted: none, previous });
    for (const [id, place] of previous) expect(distance(layout.get(id)!, place)).toBe(0);
    expect(distance(layout.get('new')!, layout.get('31')!)).toBeLessThan(150);
  });

  it('holds the members that stay when an answer improves', () => {
    const previous = layOut({ view, highlighted: new Set([...firstClique.slice(1), '20']) });
    const layout = layOut({ view, highlighted: new Set(firstClique), previous });
    for (const id of firstClique.slice(1)) expect(layout.get(id)).toEqual(previous.get(id));
  });

  it('puts an answer inside the ring of its neighbours', () => {
    const layout = layOut({ view: { ...view, scope: 'focus' }, highlighted: new Set(firstClique) });
    const radii = [...layout.values()].map(({ x, y }) => Math.hypot(x, y));
    expect(Math.max(...radii.slice(0, 8))).toBeLessThan(Math.min(...radii.slice(8)));
  });
});
