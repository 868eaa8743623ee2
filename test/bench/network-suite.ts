import { readCases, type Case } from './suite';

export interface NetworkCase extends Case {
  knownBound: number;
  frankWolfe: number;
}

export function readNetworkSuite(data: string): NetworkCase[] {
  return readCases(data, 'networks', (figure) => ({
    bestKnown: figure('best_known'),
    knownBound: figure('known_bound'),
    frankWolfe: figure('frank_wolfe'),
  }));
}
