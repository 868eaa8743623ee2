import { InputError } from '../../../src-shared/errors';
import { countSizes, firstRequest } from '../../../src-shared/search/series';
import { DEFAULT_SEED } from '../../../src-shared/search/types';
import { contentOf, type Context, type Handlers } from '../context';

export function studyHandlers({
  history,
  worker,
  runs,
}: Context): Handlers<'startStudy' | 'stopStudy' | 'getStudy' | 'listStudies'> {
  return {
    async startStudy({ revisionId, plan }) {
      const content = contentOf(history, revisionId);
      const first = firstRequest(plan);
      if (plan.kind === 'sweep') {
        const k = plan.from + (countSizes(plan) - 1) * plan.step;
        await worker.query(content, 'checkRequest', { ...first, k });
      }
      const checked = await worker.query(content, 'checkRequest', first);
      const { include, exclude } = checked.task === 'solve' ? checked : {};
      // Refuses a deleted network, whose runs nobody could see or stop.
      history.getNetwork(history.getRevision(revisionId).networkId);
      const seed = plan.seed ?? DEFAULT_SEED;
      return history.studies.get(runs.addSeries(revisionId, { ...plan, seed, include, exclude }));
    },
    async stopStudy({ studyId }) {
      const study = history.studies.get(studyId);
      if (study.plan.kind === 'experiment') {
        throw new InputError('This study is an experiment: pause it instead.');
      }
      const own = study.runs.map(({ runId }) => runId).filter((runId) => runs.has(runId));
      if (own.length === 0 && study.status === 'running') {
        throw new InputError('This study belongs to another Densek process: stop it there.');
      }
      await runs.stop(own);
      return null;
    },
    getStudy: ({ studyId }) => history.studies.get(studyId),
    listStudies: (query) => history.studies.list(query),
  };
}
