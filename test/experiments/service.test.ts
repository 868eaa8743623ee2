import { expect, it } from 'vitest';
import { createExperiment } from '../../src-main/experiments/create-experiment';
import type { ExperimentRequest } from '../../src-shared/api/studies';
import { openService, until } from '../service/open-service';
import { addEdge, edge, newPath, open, passDays } from '../store/fixtures';

const GRID: Omit<ExperimentRequest, 'revisionIds'> = {
  name: 'grid',
  ks: [2],
  methods: ['solve', 'dnn'],
  settings: [{ timeLimit: 60 }],
};

it('pauses, and resumes after a restart', async () => {
  const path = newPath();
  const first = openService(path);
  const revisionIds = [(await first.importText('a b 2\nb c 3\n')).current.revisionId];
  const { studyId, status } = await first.call('startExperiment', { ...GRID, revisionIds });
  expect(status).toBe('running');
  await first.call('pauseExperiment', { studyId });
  expect((await first.call('getStudy', { studyId })).status).toBe('paused');
  await first.service.close();

  const { call } = openService(path);
  await call('resumeExperiment', { studyId });
  await until(async () => (await call('getStudy', { studyId })).status === 'finished');
  const { runs } = await call('getStudy', { studyId });
  expect(runs).toMatchObject([{ status: 'optimal', value: 3 }, { status: 'converged' }]);
});

it('goes on after a worker has died', async () => {
  const path = newPath();
  const revisionIds = [addEdge(open(path)).current.revisionId];
  const { call } = openService(path, { job: new URL('data:text/javascript,process.exit(3)') });
  const { studyId } = await call('startExperiment', { ...GRID, ks: [1, 2], revisionIds });
  await until(async () => (await call('getStudy', { studyId })).status === 'finished');
  const { runs } = await call('getStudy', { studyId });
  expect(runs.map(({ status }) => status)).toEqual(Array(4).fill('failed'));
});

it('keeps a revision that only a paused experiment needs', () => {
  const history = open();
  const { networkId } = addEdge(history);
  const { revisionId } = history.addRevision(networkId, edge(2)).current;
  createExperiment(history, { ...GRID, revisionIds: [revisionId] });
  history.undo(networkId);
  history.addRevision(networkId, edge(3));
  passDays(2);
  expect(open(history.path).getContentHash(revisionId)).toBe(edge(2).hash);
});
