import { createRequire } from 'node:module';

/** The build, found through the package's own `exports`, with the types of its source. */
export const densek: typeof import('../../src-main/library') = createRequire(import.meta.url)(
  'densek',
);
