<script lang="ts">
  import type { EventObject, NodeSingular } from 'cytoscape';
  import type { Point } from '../../../src-shared/drawing/layout';
  import { attempt } from '../../app/toasts.svelte';
  import { idOf } from '../canvas/stage';
  import type { Stage } from '../canvas/stage';
  import { drawEdge } from './editor';

  const { stage }: { stage: Stage } = $props();
  let line = $state.raw<{ from: Point; to: Point }>();

  $effect(() => {
    const { cy } = stage;
    let source: NodeSingular | undefined;
    const nodeOf = ({ target }: EventObject): NodeSingular | undefined =>
      target !== cy && target.isNode() ? (target as NodeSingular) : undefined;
    const start = (event: EventObject): void => {
      source = nodeOf(event);
    };
    const drag = ({ renderedPosition }: EventObject): void => {
      line = source && { from: source.renderedPosition(), to: renderedPosition };
    };
    const end = (event: EventObject): void => {
      const [from, to] = [source, nodeOf(event)];
      source = line = undefined;
      if (!from || !to || from.same(to)) return;
      attempt(() => drawEdge([idOf(from), idOf(to)]));
    };
    cy.autoungrabify(true).on('tapstart', start).on('tapdrag', drag).on('tapend', end);
    return () => {
      if (cy.destroyed()) return;
      cy.autoungrabify(false).off('tapstart', start).off('tapdrag', drag).off('tapend', end);
    };
  });
</script>

{#if line}
  <svg aria-hidden="true">
    <line x1={line.from.x} y1={line.from.y} x2={line.to.x} y2={line.to.y} />
  </svg>
{/if}

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    stroke: var(--accent);
    stroke-dasharray: 5 4;
    stroke-width: 2;
    pointer-events: none;
  }
</style>
