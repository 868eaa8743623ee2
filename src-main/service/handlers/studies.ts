import type { Context, Handlers } from '../context';

export function studyHandlers({ history }: Context): Handlers<'getStudy' | 'listStudies'> {
  return {
    getStudy: ({ studyId }) => history.studies.get(studyId),
    listStudies: (query) => history.studies.list(query),
  };
}
