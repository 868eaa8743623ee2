import cytoscape from 'cytoscape';
import type { Core, EventObjectNode, NodeSingular } from 'cytoscape';
import { LABEL_SIZE, chooseLabelled } from '../../../src-shared/drawing/labels';
import type { Point } from '../../../src-shared/drawing/layout';
import type { Inks } from '../../../src-shared/palette';
import { shadeOf, type Scene } from '../../../src-shared/drawing/scene';
import { edgeKey, nodeKey, syncElements } from './elements';
import { clearCanvas, paintCaption, paintHull } from './paint';
import { stylesheet } from './stylesheet';

export type Pair = [source: string, target: string];

const FIT_PADDING = { x: 24, y: 24 };
const CLOSEST_FIT = 1.5;
const RELABEL_MILLISECONDS = 90;
/** With more selected nodes than this, their edges would cover the picture. */
const MOST_TRACED = 3;
/** Up to this many selected nodes are labelled even where there is no room. */
const MOST_NAMED = 10;
/** Cytoscape.js makes a texture for each new label, which is the dearest part of a frame. */
const LABELS_PER_FRAME = 16;

export const idOf = (node: NodeSingular): string => node.data('nodeId') as string;

/** Shows scenes with Cytoscape.js, and keeps their labels readable at any zoom. */
export class Stage {
  readonly cy: Core;
  /** True while the selection is set from outside, which is no news to report. */
  isSyncing = false;
  private scene: Scene | undefined;
  private inks: Inks | undefined;
  private relabelTimer: ReturnType<typeof setTimeout> | undefined;
  private labelFrame = 0;
  /** Until the user moves the camera, it keeps the whole picture in sight. */
  private isFitted = true;
  /** The width that a card covers at the right. */
  private covered = 0;
  private readonly observer = new ResizeObserver(() => {
    this.cy.resize();
    if (this.isFitted) this.fit();
  });

  /** `underlay` lies under the container, and has its size. */
  constructor(
    container: HTMLElement,
    private readonly underlay: HTMLCanvasElement,
  ) {
    this.cy = cytoscape({ container, minZoom: 0.08, maxZoom: 5, style: [] });
    this.observer.observe(container);
    // Cytoscape.js remembers where its container is, and misses a move that is no resize or scroll.
    container.addEventListener('pointerenter', () => this.cy.resize());
    this.cy.on('render', () => this.paintShade());
    this.cy.on('dragpan scrollzoom pinchzoom dragfree', () => (this.isFitted = false));
    this.cy.on('viewport dragfree', () => {
      clearTimeout(this.relabelTimer);
      this.relabelTimer = setTimeout(() => this.relabel(), RELABEL_MILLISECONDS);
    });
    this.cy.on('mouseover mouseout', 'node', ({ type, target }: EventObjectNode) => {
      target.data(this.labelData()).toggleClass('pointed', type === 'mouseover');
      container.style.cursor = type === 'mouseover' ? 'pointer' : '';
    });
  }

  async show(scene: Scene): Promise<void> {
    if (scene.inks !== this.inks) {
      this.cy.nodes().removeClass('labelled');
      this.cy.style(stylesheet(scene.inks));
    }
    [this.scene, this.inks] = [scene, scene.inks];
    await syncElements(this.cy, scene);
  }

  /** The scene with its nodes where the user has dragged them. */
  currentScene(): Scene | undefined {
    if (!this.scene) return undefined;
    const nodes = this.scene.nodes.map((node) => ({ ...node, ...this.node(node.id).position() }));
    return { ...this.scene, nodes };
  }

  node(id: string): NodeSingular {
    return this.cy.getElementById(nodeKey(id));
  }

  select(ids: string[], pairs: Pair[]): void {
    const { cy } = this;
    const keys = new Set([...ids.map(nodeKey), ...pairs.map(edgeKey)]);
    const wanted = cy.elements().filter((element) => keys.has(element.id()));
    this.isSyncing = true;
    cy.batch(() => {
      cy.elements(':selected').difference(wanted).unselect();
      wanted.select();
      cy.edges('.near').removeClass('near');
      if (ids.length <= MOST_TRACED) wanted.nodes().connectedEdges().addClass('near');
    });
    this.isSyncing = false;
    this.relabel();
  }

  fit(): void {
    const { cy } = this;
    this.isFitted = true;
    if (cy.nodes().empty()) return;
    const box = cy.nodes().boundingBox({ includeLabels: false });
    // The shade's caption stands above the nodes.
    const headroom = this.scene?.dense ? 36 : 0;
    const { x1, y1, w, h } = { ...box, y1: box.y1 - headroom, h: box.h + headroom };
    const width = Math.max(cy.width() - this.covered, cy.width() / 3);
    const room = { w: width - 2 * FIT_PADDING.x, h: cy.height() - 2 * FIT_PADDING.y };
    const zoom = Math.max(cy.minZoom(), Math.min(room.w / w, room.h / h, CLOSEST_FIT));
    const pan = {
      x: width / 2 - zoom * (x1 + w / 2),
      y: cy.height() / 2 - zoom * (y1 + h / 2),
    };
    cy.viewport({ zoom, pan });
  }

  /** Keeps the picture, or at least the node, clear of a card at the right. */
  cover(width: number, id?: string): void {
    const isChanged = width !== this.covered;
    this.covered = width;
    const isHidden = (node: NodeSingular): boolean =>
      node.renderedPosition().x > this.cy.width() - width;
    if (this.isFitted && isChanged && (width === 0 || this.cy.nodes().toArray().some(isHidden)))
      this.fit();
    const node = id === undefined ? undefined : this.node(id);
    if (node?.nonempty() && isHidden(node))
      this.cy.panBy({
        x: this.cy.width() - width - FIT_PADDING.x - node.renderedPosition().x,
        y: 0,
      });
  }

  zoomBy(factor: number): void {
    const { cy } = this;
    this.isFitted = false;
    const renderedPosition = { x: cy.width() / 2, y: cy.height() / 2 };
    cy.zoom({ level: cy.zoom() * factor, renderedPosition });
  }

  /** Moves the camera only if the node is out of sight. */
  reveal(id: string): void {
    const node = this.node(id);
    if (node.nonempty() && !this.isInSight(node.position())) this.cy.center(node);
  }

  isInSight({ x, y }: Point): boolean {
    const { x1, x2, y1, y2 } = this.cy.extent();
    return x > x1 && x < x2 && y > y1 && y < y2;
  }

  close(): void {
    clearTimeout(this.relabelTimer);
    cancelAnimationFrame(this.labelFrame);
    this.observer.disconnect();
    this.cy.destroy();
  }

  private paintShade(): void {
    const scene = this.scene?.dense && this.currentScene();
    const shade = scene && shadeOf(scene);
    this.underlay.hidden = !shade;
    const pen = shade && clearCanvas(this.underlay);
    if (!pen) return;
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    const { x, y } = shade.caption;
    paintCaption(pen, { ...shade.caption, x: pan.x + zoom * x, y: pan.y + zoom * y }, scene.inks);
    pen.transform(zoom, 0, 0, zoom, pan.x, pan.y);
    paintHull(pen, shade.hull);
  }

  private labelData(): { fontSize: number; halo: number } {
    const zoom = this.cy.zoom();
    return { fontSize: LABEL_SIZE / zoom, halo: 1.75 / zoom };
  }

  private relabel(): void {
    const data = this.labelData();
    const visible = this.currentScene()?.nodes.filter((node) => this.isInSight(node)) ?? [];
    const chosen = chooseLabelled(visible, data.fontSize).map(({ id }) => this.node(id));
    const selected = this.cy.nodes(':selected');
    const wanted = [...(selected.length <= MOST_NAMED ? selected : []), ...chosen];
    for (const node of this.cy.nodes('.labelled')) {
      if (!wanted.some((other) => other.id() === node.id())) node.removeClass('labelled');
    }
    const pending = wanted.filter(
      (node) => !node.hasClass('labelled') || node.data('fontSize') !== data.fontSize,
    );
    const labelSome = (): void => {
      for (const node of pending.splice(0, LABELS_PER_FRAME)) node.data(data).addClass('labelled');
      if (pending.length > 0) this.labelFrame = requestAnimationFrame(labelSome);
    };
    cancelAnimationFrame(this.labelFrame);
    labelSome();
  }
}
