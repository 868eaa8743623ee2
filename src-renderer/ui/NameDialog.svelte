<script lang="ts">
  import { untrack } from 'svelte';
  import FormDialog from './FormDialog.svelte';

  interface Props {
    title: string;
    submitLabel?: string;
    name: string;
    onsubmit: (name: string) => Promise<unknown>;
    onclose: () => void;
  }

  const { title, submitLabel = 'Rename', name, onsubmit, onclose }: Props = $props();
  let text = $state(untrack(() => name));
</script>

<FormDialog
  {title}
  {submitLabel}
  width="380px"
  canSubmit={text.trim() !== ''}
  onsubmit={() => onsubmit(text.trim())}
  {onclose}
>
  <label class="field">
    <span>Name</span>
    <input class="input" bind:value={text} onfocus={(event) => event.currentTarget.select()} />
  </label>
</FormDialog>
