<script lang="ts">
  import type { Method } from '../../src-shared/api/studies';
  import { RELAXATION_NAMES } from '../../src-shared/relaxations/types';
  import { countOf } from '../../src-shared/wording/numbers';
  import { RELAXATION_WORDS } from '../../src-shared/wording/relaxations';
  import { call } from '../app/client';
  import { messageOf } from '../app/toasts.svelte';
  import { workspace } from '../app/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { defaultSettings, readDraft } from './draft';
  import { experiments } from './experiments.svelte';
  import SettingsRows from './SettingsRows.svelte';
  import TickList from './TickList.svelte';

  const METHODS: { value: Method; label: string; note: string; title?: string }[] = [
    { value: 'solve', label: 'solve', note: 'Finds and proves the best group' },
    ...RELAXATION_NAMES.map((value) => {
      const { summary } = RELAXATION_WORDS[value];
      return { value, label: value, note: summary, title: summary };
    }),
  ];

  const { onclose }: { onclose: () => void } = $props();
  const id = $props.id();
  let name = $state(`Experiment ${(experiments.list?.length ?? 0) + 1}`);
  let networkIds = $state(workspace.network ? [workspace.network.networkId] : []);
  let sizes = $state('5, 10');
  let methods = $state<Method[]>(['solve']);
  let settings = $state([defaultSettings()]);
  let isBusy = $state(false);

  const networks = $derived(
    workspace.networks.map(({ networkId, name, current: { revisionId, nodes } }) => {
      const option = { value: networkId, label: name, note: countOf(nodes, 'node') };
      return { ...option, name, revisionId, nodes };
    }),
  );
  const chosen = $derived(networks.filter(({ value }) => networkIds.includes(value)));
  const reading = $derived(readDraft({ name, networks: chosen, sizes, methods, settings }));
  const problem = $derived('problem' in reading ? reading.problem : undefined);
  let refusal = $state.raw<{ of: typeof reading; message?: string }>();

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if ('problem' in reading) return;
    isBusy = true;
    try {
      await experiments.show((await call('startExperiment', reading.request)).studyId);
      onclose();
    } catch (cause) {
      refusal = { of: reading, message: messageOf(cause) };
    }
    isBusy = false;
  }
</script>

<Dialog title="New experiment" width="720px" {onclose}>
  <form {id} onsubmit={submit}>
    <label class="field">
      <span>Name</span>
      <input class="input" aria-invalid={problem?.field === 'name'} bind:value={name} />
    </label>
    <label class="field">
      <span>Group sizes (k), such as 5, 8, 10..30:5</span>
      <input class="input figure" aria-invalid={problem?.field === 'sizes'} bind:value={sizes} />
    </label>
    <TickList
      legend="Networks"
      options={networks}
      isFaulty={problem?.field === 'networks'}
      bind:ticked={networkIds}
    />
    <TickList
      legend="Methods (all but solve give only a bound)"
      options={METHODS}
      isFaulty={problem?.field === 'methods'}
      bind:ticked={methods}
    />
    <div class="wide"><SettingsRows bind:rows={settings} {problem} /></div>
    <div class="wide" role="status">
      {#if 'problem' in reading}
        <p class="callout warn">{reading.problem.message}</p>
      {:else if refusal?.of === reading}
        <p class="callout bad">{refusal.message}</p>
      {:else}
        <p class="callout figure">This makes {countOf(reading.runs, 'run')}.</p>
      {/if}
    </div>
  </form>
  {#snippet actions()}
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" form={id} disabled={isBusy || problem !== undefined}>
      Start experiment
    </button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 12px;
  }

  .wide {
    grid-column: 1 / -1;
  }
</style>
