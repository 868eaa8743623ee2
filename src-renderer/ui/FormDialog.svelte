<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '../app/toasts.svelte';
  import Dialog from './Dialog.svelte';
  import Spinner from './Spinner.svelte';

  interface Props {
    title: string;
    submitLabel: string;
    width?: string;
    canSubmit?: boolean;
    /** The dialog closes when this succeeds, and shows its error otherwise. */
    onsubmit: () => Promise<unknown>;
    onclose: () => void;
    children: Snippet;
  }

  const {
    title,
    submitLabel,
    width,
    canSubmit = true,
    onsubmit,
    onclose,
    children,
  }: Props = $props();
  const id = $props.id();
  let isBusy = $state(false);
  let error = $state<string>();

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    isBusy = true;
    try {
      await onsubmit();
      onclose();
    } catch (cause) {
      error = messageOf(cause);
    }
    isBusy = false;
  }
</script>

<Dialog {title} {width} {onclose}>
  <form {id} class="stack" onsubmit={submit} oninput={() => (error = undefined)}>
    {@render children()}
    {#if error}<p class="callout bad" role="alert">{error}</p>{/if}
  </form>
  {#snippet actions()}
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" form={id} disabled={isBusy || !canSubmit}>
      {#if isBusy}<Spinner size={12} />{/if}
      {submitLabel}
    </button>
  {/snippet}
</Dialog>

<style>
  form {
    gap: 12px;
  }
</style>
