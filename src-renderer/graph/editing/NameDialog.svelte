<script lang="ts">
  import { untrack } from 'svelte';
  import Dialog from '../../ui/Dialog.svelte';

  interface Props {
    title: string;
    action: string;
    name: string;
    onsubmit: (name: string) => Promise<void>;
    onclose: () => void;
  }

  const { title, action, name, onsubmit, onclose }: Props = $props();
  const formId = $props.id();
  let text = $state(untrack(() => name));
  let error = $state('');
  let isBusy = $state(false);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    isBusy = true;
    try {
      await onsubmit(text.trim());
      onclose();
    } catch (failure) {
      error = failure instanceof Error ? failure.message : String(failure);
    }
    isBusy = false;
  }
</script>

<Dialog {title} width="340px" {onclose}>
  <form id={formId} onsubmit={submit}>
    <label class="field">
      <span>Name</span>
      <input
        class="input"
        aria-invalid={error !== ''}
        bind:value={text}
        onfocus={(event) => event.currentTarget.select()}
      />
    </label>
    {#if error}<p class="callout bad" role="alert">{error}</p>{/if}
  </form>
  {#snippet actions()}
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" form={formId} disabled={isBusy || !text.trim()}>{action}</button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    gap: 8px;
  }
</style>
