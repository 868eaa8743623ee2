import { z } from 'zod';

export const MAX_NAME = 200;
const MAX_SECONDS = 366 * 24 * 3600;

export const count = z.int().min(1);
export const fraction = z.number().min(0).max(1);
export const seed = z
  .int()
  .min(0)
  .max(2 ** 32 - 1);
export const shortText = z.string().max(1000);
export const name = z.string().trim().min(1, 'must not be blank').max(MAX_NAME);
export const timeLimit = z.number().positive().max(MAX_SECONDS);

export const readOptions = z
  .strictObject({
    format: shortText,
    sheet: shortText,
    source: shortText,
    target: shortText,
    weight: shortText,
    encoding: shortText,
    unweighted: z.boolean(),
    minWeight: z.number(),
    duplicates: z.enum(['max', 'sum', 'mean', 'first']),
    selfLoops: z.enum(['drop', 'keep']),
  })
  .partial();
