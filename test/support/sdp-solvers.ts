import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface SdpAnswer {
  /** The values of the maximisation that the file states, and of its dual. */
  lower: number;
  upper: number;
  /** In the solver's own words. */
  status: string;
  /** The whole process. */
  seconds: number;
}

interface SdpSolver {
  args: (path: string) => string[];
  lower: RegExp;
  upper: RegExp;
  status: RegExp;
}

/** SDPA's defaults, but it prints no matrices, which would count towards its time. */
const SDPA_PARAMETERS = fileURLToPath(new URL('param.sdpa', import.meta.url));

/** CSDP's primal is SDPA's dual. */
const SOLVERS = {
  csdp: {
    args: (path) => [path],
    lower: /Primal objective value: *(\S+)/,
    upper: /Dual objective value: *(\S+)/,
    status: /^(Success|Partial Success|Failure)/m,
  },
  sdpa: {
    args: (path) => ['-ds', path, '-o', `${path}.out`, '-p', SDPA_PARAMETERS, '-numThreads', '1'],
    lower: /objValDual *= *(\S+)/,
    upper: /objValPrimal *= *(\S+)/,
    status: /phase\.value *= *(\S+)/,
  },
} satisfies Record<string, SdpSolver>;

export type SdpSolverName = keyof typeof SOLVERS;
export const SDP_SOLVER_NAMES = Object.keys(SOLVERS) as SdpSolverName[];

/** Solves a .dat-s file on one thread. A value that the solver does not give is NaN. */
export function solveSdp(name: SdpSolverName, path: string): SdpAnswer {
  const { args, lower, upper, status } = SOLVERS[name];
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' };
  const start = performance.now();
  const run = spawnSync(name, args(path), { env, cwd: dirname(path), encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw run.error;
  const find = (pattern: RegExp): string | undefined => pattern.exec(run.stdout)?.[1];
  return {
    lower: Number(find(lower)),
    upper: Number(find(upper)),
    status: find(status) ?? `ended with ${run.signal ?? run.status}`,
    seconds,
  };
}
