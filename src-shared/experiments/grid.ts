// The positions of an experiment, and what is run at each.
import type { RunRequest } from '../api/runs';
import type { ExperimentPlan, ExperimentSettings, Method } from '../api/studies';
import { DEFAULT_SEED } from '../search/types';

export const MAX_EXPERIMENT_RUNS = 100_000;

type Grid = Record<'networks' | 'ks' | 'methods' | 'settings', unknown[]>;

export interface Cell {
  networkIndex: number;
  k: number;
  method: Method;
  settingsIndex: number;
}

/** Share `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function gridSize({ networks, ks, methods, settings }: Grid): number {
  return networks.length * ks.length * methods.length * settings.length;
}

export function cellAt({ ks, methods, settings }: ExperimentPlan, position: number): Cell {
  const perK = methods.length * settings.length;
  return {
    networkIndex: Math.floor(position / (ks.length * perK)),
    k: ks[Math.floor(position / perK) % ks.length],
    method: methods[Math.floor(position / settings.length) % methods.length],
    settingsIndex: position % settings.length,
  };
}

/** On one thread, so that runs side by side do not compete and can be repeated. */
export function requestOf({ k, method }: Cell, settings: ExperimentSettings): RunRequest {
  const { timeLimit, gap, seed = DEFAULT_SEED, tolerance } = settings;
  return method === 'solve'
    ? { task: 'solve', k, timeLimit, gap, seed, threads: 1 }
    : { task: 'bound', k, relaxation: method, timeLimit, tolerance };
}

/** Scattered by the golden ratio: every Nth position could give one shard all of a slow method. */
export function positionsOf(total: number, { index, count }: Shard): number[] {
  const scatter = (position: number): number => Math.imul(position, 0x9e3779b1) >>> 0;
  return Array.from({ length: total }, (_, position) => position)
    .sort((first, second) => scatter(first) - scatter(second))
    .slice(Math.floor((total * (index - 1)) / count), Math.floor((total * index) / count))
    .sort((first, second) => first - second);
}
