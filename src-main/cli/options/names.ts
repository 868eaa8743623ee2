import { Option } from 'commander';
import { InputError } from '../../../src-shared/errors';

/** Names with commas between them, where `\,` is a comma within a name. It may be given again. */
export function namesOption(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.argParser<string[] | undefined>((text, earlier = []) => {
    const names = text.split(/(?<!\\),/).map((name) => name.trim().replaceAll('\\,', ','));
    if (names.includes('')) {
      const hint = text.endsWith(',') ? ' Put a list with spaces in quotes.' : '';
      throw new InputError(
        `${option.long} must be names with commas between them, not "${text}".${hint}`,
      );
    }
    return [...earlier, ...names];
  });
}
