<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { StudyDetails } from '../../src-shared/api/studies';
  import { workspace } from '../app/workspace.svelte';
  import ReportMenu from '../reports/ReportMenu.svelte';
  import RunAnswer from './RunAnswer.svelte';
  import { describeProgress } from './study-wording';

  /** The frame of a sweep or of several groups, with the chosen run's answer at the end. */
  const {
    study,
    headline,
    children,
  }: { study: StudyDetails; headline: string; children: Snippet } = $props();
</script>

<section aria-label="Results">
  <header>
    <div class="status">
      <span class="section-title clipped figure" role="status">{describeProgress(study)}</span>
      {#if study.runs.some(({ value }) => value !== null)}<ReportMenu
          studyId={study.studyId}
        />{/if}
    </div>
    {#if study.status === 'running'}
      <progress aria-label="Progress" value={study.finished} max={study.total}></progress>
    {/if}
    <h2 class="figure">{headline}</h2>
  </header>
  {@render children()}
  {#if workspace.run}
    {#key workspace.run.runId}<RunAnswer run={workspace.run} />{/key}
  {/if}
</section>

<style>
  section,
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }

  header {
    gap: 2px;
    margin-top: -8px;
  }

  .status {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: 28px;
  }

  progress {
    width: 100%;
  }

  h2 {
    font-size: 17px;
    font-weight: 600;
    line-height: 1.3;
    letter-spacing: -0.01em;
    text-wrap: balance;
  }
</style>
