<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { chosenMeasures, measuresOf } from '../../src-shared/drawing/encoding';
  import { legendOf } from '../../src-shared/drawing/legend';
  import type { Inks } from '../../src-shared/palette';
  import type { Appearance, Group, Mark } from '../../src-shared/drawing/scene';
  import type { GraphView } from '../../src-shared/drawing/view';
  import { theme } from '../app/theme.svelte';
  import { attempt } from '../app/toasts.svelte';
  import { readInks, resolveColor } from './canvas/inks';
  import { pressKey } from './canvas/keyboard';
  import PictureBar from './canvas/PictureBar.svelte';
  import { Presenter } from './canvas/presenter.svelte';
  import { idOf, type Pair } from './canvas/stage';
  import type { Picture } from './export-picture';
  import type { StoredLayout } from './stored-layout.svelte';

  interface Props {
    /** It goes to a worker, so keep it in `$state.raw`. */
    view: GraphView;
    /** A colour is `#rrggbb` or a variable of the theme. A node in several groups shows them all. */
    groups?: Group[];
    selection?: string[];
    selectedEdges?: Pair[];
    /** Keys of measures. Any other text means that all nodes are alike. */
    sizeBy?: string;
    colorBy?: string;
    marks?: Map<string, Mark>;
    stored?: StoredLayout;
    presenter?: Presenter;
  }

  let {
    view,
    groups = [],
    selection = $bindable([]),
    selectedEdges = $bindable([]),
    sizeBy = 'degree',
    colorBy,
    marks,
    stored,
    presenter = $bindable(),
  }: Props = $props();

  let container: HTMLElement;
  let underlay: HTMLCanvasElement;
  let inks = $state.raw<Inks>();
  const helpId = $props.id();
  const measures = $derived(measuresOf(view));
  const appearance: Appearance | undefined = $derived(
    inks && {
      inks,
      groups: groups.map((group) => ({ ...group, color: resolveColor(group.color) })),
      ...chosenMeasures(measures, { sizeBy, colorBy }),
      marks,
    },
  );
  const legend = $derived(appearance ? legendOf(view, appearance) : []);

  export const picture = (): Picture => ({ scene: presenter?.stage.currentScene(), legend });
  export const focus = (): void => container.focus();

  onMount(() => {
    const created = new Presenter(container, underlay, stored);
    const { stage } = created;
    let timer: ReturnType<typeof setTimeout> | undefined;
    // One click or box makes an event for each element.
    stage.cy.on('select unselect', () => {
      if (stage.isSyncing) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        selection = stage.cy.nodes(':selected').map(idOf);
        const edges = selection.length > 0 ? [] : [...stage.cy.edges(':selected')];
        selectedEdges = edges.map((edge) => [idOf(edge.source()), idOf(edge.target())]);
      });
    });
    stage.cy.on('tapstart', focus);
    presenter = created;
    return () => {
      clearTimeout(timer);
      created.close();
      presenter = undefined;
    };
  });

  $effect(() => {
    void theme.name;
    inks = readInks();
  });

  $effect(() => {
    if (!presenter || !appearance) return;
    const [target, wanted] = [presenter, { view, appearance }];
    untrack(() => attempt(() => target.present(wanted)));
  });

  $effect(() => {
    if (!presenter || presenter.isBusy) return;
    presenter.stage.select(selection, selectedEdges);
  });

  $effect(() => {
    const newest = selection.at(-1);
    if (newest !== undefined && presenter?.shown) presenter.stage.reveal(newest);
  });

  function onkeydown(event: KeyboardEvent): void {
    const next = presenter && pressKey(event, presenter.stage, selection);
    if (!next) return;
    event.preventDefault();
    if (next !== selection) [selection, selectedEdges] = [next, []];
  }
</script>

<div class="frame">
  <canvas hidden aria-hidden="true" bind:this={underlay}></canvas>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="canvas"
    class:unready={!presenter?.shown}
    role="application"
    tabindex="0"
    aria-label="Graph"
    aria-describedby={helpId}
    aria-busy={presenter?.isBusy ?? true}
    bind:this={container}
    {onkeydown}
  ></div>
  <p id={helpId} hidden>
    Arrow keys move from node to node, and add to the selection with Shift. Plus and minus zoom, and
    0 fits the graph to the window.
  </p>
  <PictureBar {legend} stage={presenter?.stage} onafresh={() => presenter?.layOutAfresh()} />
</div>

<style>
  .frame {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    min-height: 0;
    overflow: hidden;
    background: var(--canvas);
  }

  canvas {
    position: absolute;
    grid-area: 1 / 1 / 2 / 2;
    width: 100%;
    height: 100%;
  }

  .canvas {
    position: relative;
    overflow: hidden;
    outline-offset: -2px;
    transition: opacity 160ms;
  }

  .unready {
    opacity: 0;
  }
</style>
