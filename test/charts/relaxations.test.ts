import { expect, it } from 'vitest';
import { boundsChart } from '../../src-shared/charts/bounds';
import { heatImage } from '../../src-shared/charts/heat-map';

function draw(best: number, bounds: (number | null)[]) {
  const rows = bounds.map((bound) => ({ label: 'model', bound, text: '123.456', color: 'blue' }));
  const { marks } = boundsChart(rows, best, { width: 316, height: 170 }, { text: '', grid: '' });
  return {
    dots: marks.flatMap((mark) => (mark.type === 'dot' ? mark.at[0] : [])),
    texts: marks.flatMap((mark) => (mark.type === 'text' ? mark.text : [])),
  };
}

it('keeps tight bounds apart beside one that is a hundred times the best', () => {
  const { dots } = draw(307, [307, 308.565, 312.643, 318.945, 30_700, null]);
  expect(dots).toHaveLength(5);
  dots.slice(1).forEach((x, index) => expect(x - dots[index]).toBeGreaterThan(8));
  expect(dots.at(-1)).toBeLessThan(316);
});

it.each([0, -5])('uses no percentages when the best set is worth %d', (best) => {
  const { dots, texts } = draw(best, [best, best + 2]);
  expect(dots[1]).toBeGreaterThan(dots[0]);
  expect(texts.join()).not.toContain('%');
});

it('draws bounds that all equal the best', () => {
  expect(draw(3, [3, 3]).dots.filter(Number.isFinite)).toHaveLength(2);
});

it('shades a heat map by size, and colours it by sign', () => {
  const { pixels, extent } = heatImage({ nodes: 2, size: 2, cells: [2, -0.4, -0.4, 0] });
  expect(extent).toBe(2);
  expect([...pixels.slice(0, 8)]).toEqual([0, 114, 178, 255, 213, 94, 0, 51]);
  expect(pixels[15]).toBe(0);
});
