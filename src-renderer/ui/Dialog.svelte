<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width?: string;
    onclose: () => void;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, width = '440px', onclose, children, actions }: Props = $props();
  const titleId = $props.id();

  /** A dialog that is removed while open would leave the focus nowhere. */
  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
    };
  }
</script>

<dialog aria-labelledby={titleId} style:width {onclose} {@attach show}>
  <h2 id={titleId} class="clipped">{title}</h2>
  <div class="body">{@render children()}</div>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
  <!-- Last, so that the focus starts on the content. -->
  <button class="button quiet icon close" aria-label="Close" onclick={onclose}>
    <X size={16} />
  </button>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
    color: inherit;
  }

  dialog::backdrop {
    background: rgb(10 12 18 / 45%);
  }

  h2 {
    flex: none;
    padding: 16px 52px 12px 20px;
    font-size: 15px;
    font-weight: 600;
  }

  .body {
    padding: 4px 20px 20px;
    overflow: auto;
  }

  .actions {
    display: flex;
    justify-content: flex-end;
    gap: 8px;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }

  .close {
    position: absolute;
    top: 12px;
    right: 12px;
  }
</style>
