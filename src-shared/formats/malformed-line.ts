import { InputError } from '../errors';

export function malformedLine(format: string, line: number, cause: string): InputError {
  return new InputError(`The ${format} file is malformed at line ${line}: ${cause}.`);
}
