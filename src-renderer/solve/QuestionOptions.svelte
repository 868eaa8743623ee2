<script lang="ts">
  import Disclosure from '../ui/Disclosure.svelte';
  import NodePicker from './NodePicker.svelte';
  import type { Problem } from './question-rules';
  import QuestionField from './QuestionField.svelte';
  import { question } from './question.svelte';

  interface Props {
    revisionId: number;
    problem: Problem | undefined;
    /** For a form that has no room for it among its main fields. */
    hasTimeLimit?: boolean;
  }

  const { revisionId, problem, hasTimeLimit = false }: Props = $props();
  const notes = $derived([
    ...(hasTimeLimit && question.timeLimit ? [`${question.timeLimit} s each`] : []),
    ...(question.gapPercent ? [`gap ${question.gapPercent}%`] : []),
  ]);
</script>

<div>
  <Disclosure title="Nodes that must be in or out"><NodePicker {revisionId} /></Disclosure>
  <Disclosure title="More options" note={notes.join(', ')}>
    <div class="fields">
      {#if hasTimeLimit}<QuestionField name="timeLimit" {problem} />{/if}
      <QuestionField name="gapPercent" {problem} />
      <QuestionField name="seed" {problem} />
    </div>
  </Disclosure>
</div>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
  }
</style>
