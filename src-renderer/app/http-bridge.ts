import type { Bridge } from '../../src-shared/api';

export function createHttpBridge(): Bridge {
  throw new Error('There is no server yet.');
}
