import type { Context, Handlers } from '../context';

export function networkHandlers({
  history,
  runs,
  emit,
}: Context): Handlers<'listNetworks' | 'renameNetwork' | 'deleteNetwork' | 'restoreNetwork'> {
  return {
    listNetworks: () => history.listNetworks(),
    renameNetwork({ networkId, name }) {
      const record = history.renameNetwork(networkId, name);
      emit({ type: 'history' });
      return record;
    },
    async deleteNetwork({ networkId }) {
      history.deleteNetwork(networkId);
      await runs.stopQuietly(runs.idsOfNetwork(networkId));
      emit({ type: 'history' });
      return null;
    },
    restoreNetwork({ networkId }) {
      history.restoreNetwork(networkId);
      emit({ type: 'history' });
      return null;
    },
  };
}
