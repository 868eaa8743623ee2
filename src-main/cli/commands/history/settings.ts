import type { RunRecord } from '../../../../src-shared/api/runs';
import type { History } from '../../../store/history';

/** Enough to tell files apart, and short enough for a column. */
const CHECKSUM_DIGITS = 12;

/** All that decided a run: its network, how that was read, the request and the version. */
export function settingsOf(history: History, run: RunRecord): Record<string, unknown> {
  const { networkId, number } = run.revision;
  const { provenance } = history.getNetwork(networkId);
  const checksum = provenance.checksum?.slice(0, CHECKSUM_DIGITS);
  const { networkName: network, request, version } = run;
  const reading = { ...provenance.options, nodeTable: provenance.nodeTable?.name };
  return { network, revision: number, checksum, ...reading, ...request, version };
}

/** `timeLimit` becomes "Time limit". */
export function settingLabel(name: string): string {
  if (name === 'k') return name;
  if (name === 'gap') return 'Gap to stop at';
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words[0].toUpperCase() + words.slice(1);
}
