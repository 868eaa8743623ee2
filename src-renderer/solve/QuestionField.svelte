<script lang="ts">
  import type { Field, Problem } from './question-rules';
  import { question } from './question.svelte';

  const FIELDS: Record<Field, { label: string; step: 1 | 'any'; hint?: string }> = {
    k: { label: 'Group size (k)', step: 1 },
    from: { label: 'From k', step: 1 },
    to: { label: 'To k', step: 1 },
    step: { label: 'Step', step: 1 },
    count: { label: 'Groups', step: 1 },
    timeLimit: { label: 'Time limit (seconds)', step: 'any' },
    gapPercent: { label: 'Stop at a gap of (%)', step: 'any', hint: '0, a full proof' },
    seed: { label: 'Random seed', step: 1, hint: 'Default' },
  };

  const { name, problem }: { name: Field; problem: Problem | undefined } = $props();
</script>

<label class="field">
  <span>{FIELDS[name].label}</span>
  <input
    class="input figure"
    type="number"
    min="0"
    step={FIELDS[name].step}
    placeholder={FIELDS[name].hint}
    aria-invalid={problem?.field === name}
    bind:value={question[name]}
  />
</label>
