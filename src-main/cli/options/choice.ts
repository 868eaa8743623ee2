import { Option } from 'commander';
import { InputError } from '../../../src-shared/errors';

/** One of a few words in lower case, which may be typed in any. */
export function choiceOption(flags: string, description: string, words: readonly string[]): Option {
  const option = new Option(flags, description).choices(words);
  return option.argParser((text) => {
    if (words.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InputError(`${option.long} must be one of ${words.join(', ')}, not "${text}".`);
  });
}
