// Solves one LP file, in a process that can be killed. Arguments: the file and the time limit.
import { readFileSync } from 'node:fs';
import loadHighs from 'highs';

export interface HighsRun {
  status: string;
  /** Only of a proven optimum. */
  optimum?: number;
  seconds: number;
}

const [path, timeLimit] = process.argv.slice(2);
const highs = await loadHighs();
const model = highs.createModel({ format: 'lp', data: readFileSync(path, 'utf8') });
model.options.set({ output_flag: false, time_limit: Number(timeLimit), mip_rel_gap: 1e-6 });

const start = performance.now();
const { modelStatus } = model.run();
const seconds = (performance.now() - start) / 1000;
const statuses = Object.entries(highs.constants.modelStatus);
const status = statuses.find(([, code]) => code === modelStatus)?.[0] ?? `${modelStatus}`;
const optimum = status === 'optimal' ? model.getObjectiveValue() : undefined;
console.log(JSON.stringify({ status, optimum, seconds } satisfies HighsRun));
