<script lang="ts">
  import Target from '@lucide/svelte/icons/target';
  import { untrack } from 'svelte';
  import { attempt } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { question } from './question.svelte';
  import QuestionForm from './QuestionForm.svelte';
  import RunAnswer from './RunAnswer.svelte';

  $effect.pre(() => {
    const { network, run } = workspace;
    if (network) untrack(() => attempt(() => question.follow(network, run)));
  });
</script>

<section class="panel" aria-label="Question and answer">
  <div class="question">
    {#if workspace.revision}
      <QuestionForm revision={workspace.revision} />
    {/if}
  </div>
  <div class="answer">
    {#if workspace.run}
      {#key workspace.run.runId}<RunAnswer run={workspace.run} />{/key}
    {:else}
      <EmptyState
        icon={Target}
        title="No answer yet"
        text="Choose a group size and press Find. You get the most tightly connected group of that size, and a proof of how good it is."
      />
    {/if}
  </div>
</section>

<style>
  .panel {
    display: grid;
    grid-template: fit-content(55%) minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }

  .question,
  .answer {
    position: relative;
    padding: 14px 16px;
    overflow: hidden auto;
  }

  .question {
    padding-bottom: 10px;
    border-bottom: 1px solid var(--line);
  }
</style>
