import { contentOf, type Context, type Handlers } from '../context';

const DEFAULT_MATCHES = 20;

export function viewHandlers({
  history,
  worker,
}: Context): Handlers<'getView' | 'searchNodes' | 'nameNodes' | 'getNode'> {
  return {
    getView: ({ revisionId, ...request }) =>
      worker.query(contentOf(history, revisionId), 'buildView', request),
    searchNodes: ({ revisionId, text, limit = DEFAULT_MATCHES }) =>
      worker.query(contentOf(history, revisionId), 'searchNodes', text, limit),
    nameNodes: ({ revisionId, ids }) =>
      worker.query(contentOf(history, revisionId), 'nameNodes', ids),
    getNode: ({ revisionId, id }) =>
      worker.query(contentOf(history, revisionId), 'describeNode', id),
  };
}
