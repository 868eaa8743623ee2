import { readCases, type Case } from './suite';

/** Its `bestKnown` is the published optimum. */
export interface ClusterCase extends Case {
  n: number;
  recorded: PeerRun;
}

export interface PeerRun {
  /** Both are NaN where nothing is recorded. */
  nodes: number;
  seconds: number;
  /** If so, a proof takes longer than `seconds`. */
  wasStopped?: boolean;
}

export function readClusterSuite(data: string): ClusterCase[] {
  return readCases(data, 'kcluster', (figure) => ({
    n: figure('n'),
    bestKnown: figure('optimum'),
    recorded: { nodes: figure('biqcrunch_nodes'), seconds: figure('biqcrunch_cpu_s') },
  }));
}
