<script lang="ts">
  import { MODE_TITLES } from './modes';
  import { question } from './question.svelte';
</script>

<div role="radiogroup" aria-label="Kind of question">
  {#each Object.entries(MODE_TITLES) as [mode, title] (mode)}
    <label>
      <input type="radio" name="mode" value={mode} bind:group={question.mode} />
      {title}
    </label>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 2px;
    margin: 10px 16px 0;
    padding: 2px;
    border-radius: 8px;
    background: var(--hover);
  }

  label {
    position: relative;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: 12px;
    font-weight: 500;
    line-height: 24px;
    text-align: center;
  }

  label:has(:checked) {
    background: var(--raised);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--text);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
