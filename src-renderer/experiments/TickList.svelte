<script lang="ts" generics="Value">
  interface Props {
    legend: string;
    options: { value: Value; label: string; note?: string; title?: string }[];
    ticked: Value[];
    isFaulty: boolean;
  }

  let { legend, options, ticked = $bindable(), isFaulty }: Props = $props();
</script>

<fieldset>
  <legend class="muted">{legend}</legend>
  <div class:faulty={isFaulty}>
    {#each options as { value, label, note, title } (value)}
      <label title={title ?? label}>
        <input type="checkbox" {value} bind:group={ticked} />
        <span class="label clipped">{label}</span>
        <span class="note muted clipped">{note}</span>
      </label>
    {/each}
  </div>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 4px;
    font-size: 12px;
  }

  div {
    height: 226px;
    padding: 4px 8px 4px 4px;
    overflow: auto;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);

    &.faulty {
      border-color: var(--bad);
    }
  }

  label {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 24px;
  }

  input {
    flex: none;
  }

  .label {
    min-width: 64px;
  }

  .note {
    flex: 1;
    font-size: 12px;
  }
</style>
