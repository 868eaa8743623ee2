import { describe, expect, it } from 'vitest';
import { colorBy, measuresOf } from '../../src-shared/drawing/encoding';
import { chooseLabelled } from '../../src-shared/drawing/labels';
import { layOut } from '../../src-shared/drawing/layout';
import { legendOf } from '../../src-shared/drawing/legend';
import { NEUTRAL_COLOR, RAMP_COLORS } from '../../src-shared/palette';
import { composeScene, type Group } from '../../src-shared/drawing/scene';
import { sceneToSvg } from '../../src-shared/drawing/svg';
import { textWidth } from '../../src-shared/drawing/text-width';
import { summarizeAttributes, type GraphView } from '../../src-shared/drawing/view';
import { chainOfCliques, INKS, viewOf } from './views';

function sceneOf(view: GraphView, groups: Group[] = []) {
  const layout = layOut({ view, highlighted: new Set(groups.flatMap(({ ids }) => ids)) });
  return composeScene(view, layout, { inks: INKS, groups, size: measuresOf(view)[0] });
}

describe('a scene', () => {
  it('labels every member of an answer, and lets the rest recede', () => {
    const ids = ['0', '1', '2', '3', '4', '5', '6', '7'];
    const { nodes, edges } = sceneOf(chainOfCliques(10), [{ label: 'A', color: '#112233', ids }]);
    expect(
      chooseLabelled(nodes, 11.5)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(ids);
    expect(edges.filter(({ recedes }) => !recedes)).toHaveLength(28);
    expect(nodes.filter(({ recedes }) => recedes)).toHaveLength(72);
  });

  it('tells a negative edge from a positive one, and says so', () => {
    const view: GraphView = {
      ...viewOf(['a', 'b', 'c'], []),
      edges: [
        [0, 1, 2],
        [1, 2, -2],
      ],
    };
    const [positive, negative] = sceneOf(view).edges;
    expect(negative.color).not.toBe(positive.color);
    expect(legendOf(view, { inks: INKS, groups: [] })).toMatchObject([
      { label: 'Negative weight', colors: [negative.color] },
    ]);
  });

  it('shows each group that a node is in', () => {
    const { nodes } = sceneOf(viewOf(['a', 'b'], [[0, 1]]), [
      { label: 'A', color: '#111111', ids: ['a', 'b'] },
      { label: 'B', color: '#222222', ids: ['b'] },
    ]);
    expect(nodes.map(({ colors }) => colors)).toEqual([['#111111'], ['#111111', '#222222']]);
  });
});

it('leaves East Asian labels the room that they take', () => {
  expect(textWidth('東京大学', 10)).toBeCloseTo(40);
  expect(textWidth('Nara', 10)).toBeLessThan(30);
});

it('leaves names in capitals, such as those of genes, more room', () => {
  expect(textWidth('YGR013W', 10)).toBeGreaterThanOrEqual(49);
});

describe('colorBy', () => {
  const measure = { key: 'x', name: 'x' };

  it('spreads numbers over the ramp, and leaves missing ones grey', () => {
    const { colors } = colorBy({ ...measure, isNumeric: true, values: [-2, 0, 2, null] });
    expect(colors).toEqual([...RAMP_COLORS, NEUTRAL_COLOR]);
  });

  const colorColumn = (values: (string | number)[]) => {
    const [{ categories }] = summarizeAttributes([{ name: 'x', values }]);
    return colorBy({ ...measure, isNumeric: typeof values[0] === 'number', values, categories });
  };

  it('gives the commonest categories a colour each, and pools the rest', () => {
    const { colors, swatches } = colorColumn([...'abcdefghijklmnopqrstuvww']);
    expect(swatches.map(({ label }) => label)).toEqual([...'abcdefghijklmnopqrstw', 'Other']);
    expect(new Set(colors).size).toBe(22);
  });

  it('takes whole numbers that often repeat for categories', () => {
    expect(colorColumn([10, 2, 10, 2]).swatches.map(({ label }) => label)).toEqual(['2', '10']);
    const departments = Array.from({ length: 420 }, (_, node) => node % 42);
    expect(colorColumn(departments).range).toBeUndefined();
    expect(colorColumn([10, 2, 3, 4]).range).toEqual({ least: 2, most: 10 });
  });
});

describe('sceneToSvg', () => {
  it('keeps all text as text', () => {
    const text = '<img src="x">&\u0000\ud800';
    const groups = [{ label: text, color: '#112233', ids: [text] }];
    const view = viewOf([text, 'b'], [[0, 1]]);
    const scene = sceneOf(view, groups);
    const svg = sceneToSvg(scene, text, legendOf(view, { inks: INKS, groups }));
    expect(svg).not.toContain('<img');
    // The title, the legend, the label and its tooltip.
    expect(svg.split('&lt;img src=&quot;x&quot;&gt;&amp;\ufffd\ufffd')).toHaveLength(5);
  });

  it('draws every node and edge, also when there are none', () => {
    const svg = sceneToSvg(sceneOf(chainOfCliques(2)), 'Two');
    expect(svg.match(/<circle/g)).toHaveLength(16);
    expect(svg.match(/<line/g)).toHaveLength(57);
    expect(sceneToSvg(sceneOf(viewOf([], [])), 'None')).not.toMatch(/NaN|Infinity/);
  });
});
