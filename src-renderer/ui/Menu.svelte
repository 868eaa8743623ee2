<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { flushSync } from 'svelte';
  import type { MenuItem } from './menu-item';

  interface Props {
    /** The accessible name of the button. */
    label: string;
    items: MenuItem[];
    icon?: LucideIcon;
    /** Shown beside the icon. */
    text?: string;
  }

  const { label, items, icon: Icon = Ellipsis, text }: Props = $props();
  const id = $props.id();
  let menu: HTMLElement;
  let isOpen = $state(false);

  function fill(event: ToggleEvent): void {
    // The items must exist before the popover shows, for it to focus the first.
    if (event.newState === 'open') flushSync(() => (isOpen = true));
    else isOpen = false;
  }

  function choose(item: MenuItem): void {
    menu.hidePopover();
    item.run();
  }

  function moveFocus(event: KeyboardEvent): void {
    if (event.key === 'Tab') menu.hidePopover();
    const buttons = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
    const index = buttons.findIndex((button) => button === document.activeElement);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    buttons.at(next % buttons.length)?.focus();
  }
</script>

<button
  type="button"
  class={['button quiet', { icon: !text }]}
  aria-label={label}
  title={label}
  aria-haspopup="menu"
  aria-expanded={isOpen}
  popovertarget={id}
  style:anchor-name="--{id}"
>
  <Icon size={15} />{text}
</button>
<div
  {id}
  bind:this={menu}
  popover="auto"
  role="menu"
  tabindex="-1"
  aria-label={label}
  style:position-anchor="--{id}"
  onbeforetoggle={fill}
  onkeydown={moveFocus}
>
  {#each isOpen ? items : [] as item (item.label)}
    {#if item.startsGroup}<hr />{/if}
    <!-- svelte-ignore a11y_autofocus -->
    <button
      type="button"
      role="menuitem"
      class={item.tone}
      disabled={item.disabled}
      autofocus
      onclick={() => choose(item)}
    >
      {#if item.icon}<item.icon size={14} />{/if}
      {item.label}
    </button>
  {/each}
</div>

<style>
  [popover] {
    min-width: 160px;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--raised);
    box-shadow: var(--shadow);
    color: var(--text);
  }

  /* Elsewhere the browser centres it in the window. */
  @supports (position-area: bottom) {
    [popover] {
      inset: auto;
      margin: 4px 0;
      position-area: bottom span-left;
      position-try-fallbacks: flip-block, flip-inline;
    }
  }

  hr {
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid var(--line);
  }

  [role='menuitem'] {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    height: 28px;
    padding: 0 10px 0 8px;
    border: 0;
    border-radius: 4px;
    background: none;
    outline-offset: -2px;
    white-space: nowrap;
    cursor: pointer;

    &:hover:enabled {
      background: var(--hover);
    }

    &:disabled {
      opacity: 0.45;
      cursor: default;
    }

    &.bad {
      color: var(--bad);
    }
  }
</style>
