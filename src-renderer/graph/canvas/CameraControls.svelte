<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { attempt } from '../../app/toasts.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { ZOOM_STEP } from './keyboard';
  import type { Presenter } from './presenter.svelte';

  const { presenter }: { presenter: Presenter } = $props();
</script>

<div role="group" aria-label="Camera">
  <IconButton icon={Plus} label="Zoom in" onclick={() => presenter.stage.zoomBy(ZOOM_STEP)} />
  <IconButton icon={Minus} label="Zoom out" onclick={() => presenter.stage.zoomBy(1 / ZOOM_STEP)} />
  <IconButton icon={Maximize} label="Fit to window" onclick={() => presenter.stage.fit()} />
  <IconButton
    icon={RefreshCw}
    label="Lay out afresh"
    onclick={() => attempt(() => presenter.layOutAfresh())}
  />
</div>

<style>
  div {
    position: absolute;
    right: 10px;
    bottom: 10px;
    display: grid;
    padding: 2px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--raised);
  }
</style>
