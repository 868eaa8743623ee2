// What a plan's file and the app's form have in common.
import { z } from 'zod';
import { RELAXATION_NAMES } from '../../src-shared/relaxations/types';
import { count, fraction, name, seed, timeLimit } from '../service/field-schemas';

const MAX_ENTRIES = 1000;

export function distinctList<Entry extends z.ZodType>(entry: Entry): z.ZodArray<Entry> {
  return z
    .array(entry)
    .min(1, 'must not be empty')
    .max(MAX_ENTRIES)
    .superRefine((entries, context) => {
      const texts = entries.map((value) => JSON.stringify(value));
      const repeat = texts.findIndex((text, index) => texts.indexOf(text) < index);
      if (repeat >= 0)
        context.addIssue({
          code: 'custom',
          path: [repeat],
          message: 'it repeats an earlier entry',
        });
    });
}

export const methods = distinctList(z.enum(['solve', ...RELAXATION_NAMES]));

export const settings = z.strictObject({
  name: name.optional(),
  timeLimit,
  gap: fraction.optional(),
  seed: seed.optional(),
  tolerance: fraction.positive().optional(),
});

export const experimentRequest = z.strictObject({
  name,
  revisionIds: distinctList(count),
  ks: distinctList(count),
  methods,
  settings: distinctList(settings),
});
