import type { RunRecord } from '../../src-shared/api/runs';
import { isUnfinished } from '../../src-shared/wording/run';
import { bridge, call } from '../app/client';
import { attempt } from '../app/toasts.svelte';
import { workspace } from '../app/workspace.svelte';

/** The runs that are going or waiting, oldest first. Make it while a component starts. */
export class ActiveRuns {
  list = $state.raw<RunRecord[]>([]);
  private loads = 0;

  constructor() {
    $effect(() => {
      void workspace.historyVersion;
      this.reload();
    });
    $effect(() =>
      bridge.subscribe((event) => {
        if (event.type !== 'run') return;
        const known = this.list.find(({ runId }) => runId === event.run.runId);
        if (known?.status !== event.run.status) this.reload();
      }),
    );
  }

  private reload(): void {
    const load = ++this.loads;
    attempt(async () => {
      const { runs } = await call('listRuns', {
        statuses: ['queued', 'running'],
        sort: 'createdAt',
        ascending: true,
      });
      if (load === this.loads) this.list = runs;
    });
  }
}

/** The run that Stop ends: the one on show if it is not over, or else the oldest. */
export function runToStop(active: RunRecord[]): RunRecord | undefined {
  return workspace.run && isUnfinished(workspace.run) ? workspace.run : active[0];
}
