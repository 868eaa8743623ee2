import cytoscape from 'cytoscape';
import { expect, it, onTestFinished } from 'vitest';
import { stylesheet } from '../../src-renderer/graph/canvas/stylesheet';

it('draws a label over the nodes below it, and a selected node over all', () => {
  const color = '#000000';
  const inks = {
    background: color,
    text: color,
    muted: color,
    accent: color,
    good: color,
    bad: color,
  };
  const look = {
    size: 9,
    color,
    outline: color,
    outlineWidth: 1,
    label: 'a',
    fontSize: 9,
    halo: 1,
  };
  const elements = [-500, 0, 500].map((y) => ({
    data: { id: String(y), ...look },
    position: { x: 0, y },
    classes: 'labelled',
    selected: y === 500,
  }));
  const layout = { name: 'preset' };
  const cy = cytoscape({ styleEnabled: true, style: stylesheet(inks), elements, layout });
  onTestFinished(() => cy.destroy());
  const backToFront = [...cy.nodes()].sort(
    (a, b) => a.numericStyle('z-index') - b.numericStyle('z-index'),
  );
  expect(backToFront.map((node) => node.id())).toEqual(['0', '-500', '500']);
});
