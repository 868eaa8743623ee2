import { errorMessage, InputError } from '../../src-shared/errors';
import { LEAST_NODE } from './node-sqlite/module';

/** What the system's loader says of a binary that was built for a newer Linux. */
const MISSING_VERSION = /version [`'](GLIBC|GLIBCXX|CXXABI)_([\d.]+)' not found/;

/** Says why no driver loaded, from the failure of the package that should have. */
export function explainNoDriver(name: string, error: unknown): InputError {
  const message = errorMessage(error);
  const [, library, version] = MISSING_VERSION.exec(message) ?? [];
  const lack = library === 'GLIBC' ? `glibc ${version}` : `${library}_${version} in libstdc++`;
  const cause = library
    ? `this Linux is too old for it, and lacks ${lack}`
    : message.split('\n')[0];
  const remedy = library ? 'Use' : 'Install Densek again, or use';
  return new InputError(
    `The history needs the package ${name}, which did not load (${cause}). ` +
      `${remedy} Node ${LEAST_NODE} or later, whose own SQLite can take its place.`,
    { cause: error },
  );
}
