import { InputError } from '../../../src-shared/errors';
import { countSizes, firstRequest } from '../../../src-shared/search/series';
import { DEFAULT_SEED } from '../../../src-shared/search/types';
import { memberIdsOf } from '../../store/members';
import { contentOf, type Context, type Handlers } from '../context';
import { remainderOf } from '../series-remainder';

type Name = `${'start' | 'stop' | 'resume' | 'rename' | 'delete' | 'get'}Study` | 'listStudies';

export function studyHandlers({
  history,
  worker,
  runs,
  experiments,
  emit,
}: Context): Handlers<Name> {
  /** Those under way in this process. Refuses a study that only another process can stop. */
  function activeRunIds(studyId: number): number[] {
    const own = history.studies.runIdsOf(studyId).filter((runId) => runs.has(runId));
    if (history.studies.record(studyId).status === 'running' && own.length === 0) {
      throw new InputError('This study belongs to another Densek process: stop it there.');
    }
    return own;
  }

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
      if (history.studies.record(studyId).plan.kind === 'experiment') {
        throw new InputError('This study is an experiment: pause it instead.');
      }
      await runs.stop(activeRunIds(studyId));
      return null;
    },
    resumeStudy({ studyId }) {
      const { plan, revisionId, ...study } = history.studies.get(studyId);
      if (plan.kind === 'experiment' || revisionId === null) {
        throw new InputError('This study is an experiment: use resumeExperiment.');
      }
      if (study.status === 'running') return null;
      const rest = remainderOf({ ...study, plan, revisionId }, (runId) =>
        memberIdsOf(history.getRun(runId)),
      );
      if (rest) runs.addSeries(revisionId, rest.plan, { studyId, position: rest.position });
      return null;
    },
    renameStudy({ studyId, name }) {
      const study = history.studies.rename(studyId, name);
      emit({ type: 'history' });
      return study;
    },
    async deleteStudy({ studyId }) {
      const active = activeRunIds(studyId);
      await Promise.all([experiments.pause(studyId), runs.stop(active)]);
      const runIds = history.studies.runIdsOf(studyId);
      history.deleteRuns(runIds);
      emit({ type: 'history' });
      return { runIds };
    },
    getStudy: ({ studyId }) => history.studies.get(studyId),
    listStudies: (query) => history.studies.list(query),
  };
}
