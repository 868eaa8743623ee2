import { expect, it } from 'vitest';
import { generateNetwork } from '../../src-shared/network/generator';

const settings = { nodes: 400, density: 0.1, seed: 3, planted: { size: 60, density: 0.8 } };

it('draws each part at its own density, within four standard deviations', () => {
  const { attributes, sources, targets } = generateNetwork(settings);
  const isPlanted = attributes[0].values.map((value) => value === 'yes');
  const inner = sources.filter(
    (source, edge) => isPlanted[source] && isPlanted[targets[edge]],
  ).length;
  expect(isPlanted.filter(Boolean)).toHaveLength(60);
  expect(Math.abs(inner - 0.8 * 1770)).toBeLessThan(4 * Math.sqrt(1770 * 0.16));
  expect(Math.abs(sources.length - inner - 0.1 * 78030)).toBeLessThan(4 * Math.sqrt(78030 * 0.09));
});

it('depends on the seed and nothing else', () => {
  expect(generateNetwork(settings)).toEqual(generateNetwork(settings));
  expect(generateNetwork({ ...settings, seed: 4 })).not.toEqual(generateNetwork(settings));
});

it.each([
  [0, 0],
  [1e-300, 0],
  [1, 45],
])('at density %d joins %d pairs of ten nodes', (density, edges) => {
  expect(generateNetwork({ nodes: 10, density, seed: 1 }).weights).toHaveLength(edges);
});

it('refuses what does not fit', () => {
  expect(() => generateNetwork({ ...settings, nodes: 50 })).toThrow('does not fit');
  expect(() => generateNetwork({ ...settings, nodes: 1e5 })).toThrow('lower density');
});
