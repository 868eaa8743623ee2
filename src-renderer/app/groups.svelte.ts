import { untrack } from 'svelte';
import type { NamedGroup } from '../../src-shared/analysis/groups';
import { groupColors } from '../../src-shared/palette';
import { groupKey } from '../../src-shared/network/annotations';
import type { NodeName } from '../../src-shared/network/node-names';
import { hasDisjointGroups, isStudy, type Asked } from '../../src-shared/questions/registry';
import { call, ignoreDeleted } from './client';
import { coalesce } from './loading';
import { attempt } from './toasts.svelte';
import { workspace } from './workspace.svelte';

/** The groups of the open run or study, and the one that the user has chosen. */
class OpenGroups {
  list = $state.raw<NamedGroup[]>([]);
  /** By its members, since ranks can shift while proofs arrive. */
  private chosenKey = $state<string>();
  private subjectKey = '';

  readonly chosen = $derived.by(() => {
    const { run, study } = workspace;
    const position = study.details?.runs.find(({ runId }) => runId === run?.runId)?.position;
    if (position !== undefined) return this.list.find(({ rank }) => rank === position + 1);
    return this.chosenKey === undefined
      ? undefined
      : this.list.find((group) => keyOf(group) === this.chosenKey);
  });

  private readonly colors = $derived(groupColors(this.list));

  /** A run or a study that has several groups. */
  get subject(): { runId: number } | { studyId: number } | undefined {
    const {
      run,
      study: { details },
    } = workspace;
    if (details) return hasDisjointGroups(details) ? { studyId: details.studyId } : undefined;
    return run && run.groupCount !== null ? { runId: run.runId } : undefined;
  }

  colorOf({ rank }: NamedGroup): string {
    return this.colors[rank];
  }

  choose(group: NamedGroup | undefined): void {
    const run = workspace.study.details?.runs.find(({ position }) => position + 1 === group?.rank);
    if (run) attempt(() => workspace.openRun(run.runId));
    else this.chosenKey = group && keyOf(group);
  }

  /** Call it while a component is set up. */
  follow(): void {
    // As text, so that only a change to the groups or their names loads them again.
    const version = $derived(
      JSON.stringify([
        this.subject,
        workspace.network?.annotationMark,
        workspace.network?.current.revisionId,
        (workspace.study.details?.runs ?? [workspace.run]).map((run) => [
          run?.status,
          run?.value,
          run?.groupCount,
          run?.provenCount,
        ]),
      ]),
    );
    $effect(() => {
      void version;
      untrack(() => attempt(this.reload));
    });
  }

  private readonly reload = coalesce(async () => {
    const { subject } = this;
    const key = JSON.stringify(subject);
    const isNew = key !== this.subjectKey;
    if (isNew) [this.subjectKey, this.list, this.chosenKey] = [key, [], undefined];
    const list = subject && (await call('getGroups', subject).catch(ignoreDeleted));
    if (!list || key !== JSON.stringify(this.subject)) return;
    this.list = list;
    if (workspace.run?.request.around && list.length > 0 && !this.chosen)
      this.chosenKey = keyOf(list[0]);
  });
}

const keyOf = ({ members }: NamedGroup): string => groupKey(members.map(({ id }) => id));

export const openGroups = new OpenGroups();

/** Asks a question of what is on show, and opens its answer. */
export async function askNow(asked: Asked): Promise<void> {
  const revisionId = workspace.revision?.revisionId ?? NaN;
  if (isStudy(asked))
    await workspace.openStudy((await call('startStudy', { revisionId, plan: asked })).studyId);
  else await workspace.openRun((await call('startRun', { revisionId, request: asked })).runId);
}

export function findGroupsOf(nodes: NodeName[]): void {
  attempt(() => askNow({ task: 'discover', around: nodes.map(({ id }) => id) }));
}
