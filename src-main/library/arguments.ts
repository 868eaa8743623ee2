// Callers in plain JavaScript have no compiler to catch a wrong type or a misspelt option.
import { z } from 'zod';
import { InputError } from '../../src-shared/errors';
import { DEFAULT_TIME_LIMIT } from '../../src-shared/monitor';
import { shorten } from '../../src-shared/network/notices';
import { RELAXATION_NAMES } from '../../src-shared/relaxations/types';
import { count, fraction, readOptions, seed, shortText } from '../service/field-schemas';
import type { BoundProgress, SolveProgress } from './types';

const nodeId = z
  .union([z.string().regex(/\S/, 'must not be blank'), z.number()], 'expected text or a number')
  .transform(String);

const nameOrNumber = z
  .union([shortText, count], 'expected a name or a number from 1')
  .transform(String)
  .optional();
const signal = z.instanceof(AbortSignal).optional();

const iterable = z.custom<Iterable<unknown>>(
  (value) => typeof value === 'object' && value !== null && Symbol.iterator in value,
  'expected an array or another iterable',
);

const reading = readOptions.extend({
  source: nameOrNumber,
  target: nameOrNumber,
  weight: nameOrNumber,
  sheet: nameOrNumber,
  signal,
});

const running = z.strictObject({
  timeLimit: z
    .union([z.number().min(0), z.literal(Infinity)], 'expected a number of seconds, 0 or more')
    .default(DEFAULT_TIME_LIMIT),
  signal,
});

const listener = <Progress>(): z.ZodOptional<z.ZodType<(progress: Progress) => void>> =>
  z
    .custom<(progress: Progress) => void>(
      (value) => typeof value === 'function',
      'expected a function',
    )
    .optional();

const searching = running.extend({
  gap: fraction.optional(),
  threads: count.optional(),
  seed: seed.optional(),
  include: z.array(nodeId).optional(),
  exclude: z.array(nodeId).optional(),
  onProgress: listener<SolveProgress>(),
});

export const SCHEMAS = {
  path: z.union(
    [z.string().regex(/^[^\0]+$/, 'expected a path'), z.instanceof(URL)],
    'expected a path or a file URL',
  ),
  content: z.union([z.string(), z.instanceof(Uint8Array)], 'expected text or a Uint8Array'),
  edges: iterable,
  edge: z.tuple([nodeId, nodeId, z.number().optional()]),
  read: reading,
  parse: reading.extend({ name: shortText.optional() }),
  create: readOptions
    .pick({ unweighted: true, minWeight: true, duplicates: true, selfLoops: true })
    .extend({
      nodes: iterable
        .transform((nodes) => [...nodes])
        .pipe(z.array(nodeId))
        .optional(),
    }),
  solve: searching.extend({ k: count.optional() }),
  sweep: searching.extend({ from: count, to: count, step: count.default(1) }),
  bound: running.extend({
    k: count.optional(),
    relaxation: z.enum(RELAXATION_NAMES),
    tolerance: z.number().gt(0).lt(1).optional(),
    onProgress: listener<BoundProgress>(),
  }),
};

/** `name` is what the caller knows the value as, such as `options`. */
export function check<Output>(schema: z.ZodType<Output>, value: unknown, name: string): Output {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  throw new InputError(`The value of ${name}${steps.join('')} is not valid (${shorten(message)}).`);
}
