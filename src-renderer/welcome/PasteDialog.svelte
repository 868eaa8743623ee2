<script lang="ts">
  import { imports } from '../import/imports.svelte';
  import FormDialog from '../ui/FormDialog.svelte';

  const SAMPLE = 'Ada, Grace, 3\nGrace, Alan, 1\nAlan, Ada, 2';

  const { onclose }: { onclose: () => void } = $props();
  let text = $state('');
</script>

<FormDialog
  title="Paste edges"
  submitLabel="Preview"
  width="540px"
  onsubmit={() => imports.stageText(text)}
  {onclose}
>
  <label class="field">
    <span>
      One edge a line: two names, and a weight if you like. Cells of a spreadsheet work too.
    </span>
    <textarea
      class="input"
      rows="12"
      required
      spellcheck="false"
      placeholder={SAMPLE}
      bind:value={text}></textarea>
  </label>
</FormDialog>
