<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../ui/IconButton.svelte';
  import { defaultSettings, type Problem, type SettingsDraft } from './draft';

  const NUMBERS = [
    { field: 'timeLimit', label: 'Time limit (s)', hint: '' },
    { field: 'gapPercent', label: 'Gap (%)', hint: '0' },
    { field: 'seed', label: 'Seed', hint: 'Default' },
    { field: 'tolerance', label: 'Tolerance', hint: '1e-6' },
  ] as const;

  let { rows = $bindable(), problem }: { rows: SettingsDraft[]; problem?: Problem } = $props();
</script>

<div class="rows" role="group" aria-label="Settings">
  <span class="muted">Settings</span>
  {#each NUMBERS as { label } (label)}<span class="muted">{label}</span>{/each}
  <IconButton icon={Plus} label="Add settings" onclick={() => rows.push(defaultSettings())} />
  {#each rows as row, index (row)}
    <input
      class="input"
      aria-label="Name of settings {index + 1}"
      placeholder="settings {index + 1}"
      aria-invalid={problem?.field === `${index}.name`}
      bind:value={row.name}
    />
    {#each NUMBERS as { field, label, hint } (field)}
      <input
        class="input figure"
        type="number"
        step="any"
        aria-label="{label} of settings {index + 1}"
        placeholder={hint}
        aria-invalid={problem?.field === `${index}.${field}`}
        bind:value={row[field]}
      />
    {/each}
    <IconButton
      icon={X}
      label="Remove settings {index + 1}"
      disabled={rows.length === 1}
      onclick={() => rows.splice(index, 1)}
    />
  {/each}
</div>

<style>
  .rows {
    display: grid;
    grid-template-columns: 3fr repeat(4, 2fr) auto;
    align-items: end;
    gap: 4px 8px;
  }

  span {
    font-size: 12px;
  }
</style>
