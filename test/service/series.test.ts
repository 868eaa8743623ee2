import { expect, it } from 'vitest';
import { KITE, randomEdgeList } from '../cli/edge-lists';
import { openService, until } from './open-service';

const SWEEP = { kind: 'sweep', from: 2, to: 5, step: 1, timeLimit: 3600 } as const;

it('runs a sweep and a search for groups, and refuses an impossible range', async () => {
  const { call, importText, service } = openService();
  const { revisionId } = (await importText(KITE)).current;
  await expect(call('startStudy', { revisionId, plan: { ...SWEEP, to: 6 } })).rejects.toThrow('6');
  const groups = { kind: 'groups', k: 2, count: 9, timeLimit: 3600 } as const;
  for (const plan of [SWEEP, groups]) await call('startStudy', { revisionId, plan });
  await until(() => service.activeRunCount() === 0);

  const studies = await call('listStudies', {});
  expect(studies.map(({ status, total }) => `${status} ${total}`)).toEqual([
    'finished 2',
    'finished 4',
  ]);
  const { runs } = await call('getStudy', { studyId: studies[1].studyId });
  expect(runs.map(({ value }) => value)).toEqual([1, 3, 4, 5]);
});

it('stops a study that is under way, and one that waits', async () => {
  const { call, importText, answered } = openService();
  const { revisionId } = (await importText(randomEdgeList(200))).current;
  const start = () => call('startStudy', { revisionId, plan: { ...SWEEP, to: 92, step: 45 } });
  const [running, waiting] = [await start(), await start()];
  const second = await until(
    async () => (await call('getStudy', { studyId: running.studyId })).runs[1],
  );
  await answered(second.runId);

  const stop = async ({ studyId }: { studyId: number }) => {
    await call('stopStudy', { studyId });
    const { status, runs } = await call('getStudy', { studyId });
    return [status, ...runs.map((run) => run.status)];
  };
  expect(await stop(waiting)).toEqual(['paused', 'cancelled']);
  expect(await stop(running)).toEqual(['paused', 'optimal', 'cancelled']);
});
