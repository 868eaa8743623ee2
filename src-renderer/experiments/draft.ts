// The form of a new experiment. It tells the user as they type; the service has the last word.
import type { ExperimentRequest, ExperimentSettings, Method } from '../../src-shared/api/studies';
import { MAX_EXPERIMENT_RUNS, gridSize } from '../../src-shared/experiments/grid';
import { countOf, formatNumber, toPercent } from '../../src-shared/wording/numbers';

/** An empty number field is null. */
export interface SettingsDraft {
  name: string;
  timeLimit: number | null;
  gapPercent: number | null;
  seed: number | null;
  tolerance: number | null;
}

export interface DraftNetwork {
  name: string;
  revisionId: number;
  nodes: number;
}

export interface Draft {
  name: string;
  networks: DraftNetwork[];
  sizes: string;
  methods: Method[];
  settings: SettingsDraft[];
}

export interface Problem {
  field: keyof Draft | `${number}.${keyof SettingsDraft}`;
  message: string;
}

export type Reading = { request: ExperimentRequest; runs: number } | { problem: Problem };

const MAX_SIZES = 1000;

export function defaultSettings(): SettingsDraft {
  return { name: '', timeLimit: 60, gapPercent: null, seed: null, tolerance: null };
}

export function toSettingsDraft(settings: ExperimentSettings): SettingsDraft {
  const { name = '', timeLimit, gap, seed = null, tolerance = null } = settings;
  const gapPercent = gap === undefined ? null : toPercent(gap);
  return { name, timeLimit, gapPercent, seed, tolerance };
}

export function readDraft(draft: Draft): Reading {
  const refuse = (field: Problem['field'], message: string): Reading => ({
    problem: { field, message },
  });
  const { networks, methods } = draft;
  const name = draft.name.trim();
  if (name === '') return refuse('name', 'Name: give the experiment one.');
  if (networks.length === 0) return refuse('networks', 'Networks: tick at least one.');
  const ks = readSizes(draft.sizes);
  if (typeof ks === 'string') return refuse('sizes', `Group sizes: ${ks}`);
  const largest = Math.max(...ks);
  const small = networks.find(({ nodes }) => nodes < largest);
  if (small) {
    const cause = `${small.name} has only ${countOf(small.nodes, 'node')}`;
    return refuse('sizes', `Group sizes: ${formatNumber(largest)} is too large, since ${cause}.`);
  }
  if (methods.length === 0) return refuse('methods', 'Methods: tick at least one.');
  const settings = draft.settings.map(toSettings);
  for (const index of settings.keys()) {
    const fault = findFault(settings[index], settings.slice(0, index));
    if (fault) return refuse(`${index}.${fault[0]}`, `Settings ${index + 1}: ${fault[1]}`);
  }
  const runs = gridSize({ networks, ks, methods, settings });
  if (runs > MAX_EXPERIMENT_RUNS) {
    const most = formatNumber(MAX_EXPERIMENT_RUNS);
    return refuse('sizes', `This makes ${countOf(runs, 'run')}, and the most is ${most}.`);
  }
  const revisionIds = networks.map(({ revisionId }) => revisionId);
  return { request: { name, revisionIds, ks, methods, settings }, runs };
}

/** The sizes in a list such as `5, 10..30:10`, ascending, or else what is wrong with it. */
function readSizes(text: string): number[] | string {
  const sizes = new Set<number>();
  for (const entry of text.split(/[\s,;]+/).filter(Boolean)) {
    const parts = /^(\d+)(?:\.\.(\d+)(?::(\d+))?)?$/.exec(entry);
    if (!parts) return `"${entry}" is neither a whole number nor a range such as 10..30:5.`;
    const [from, to, step] = [parts[1], parts[2] ?? parts[1], parts[3] ?? 1].map(Number);
    if (from < 1 || step < 1) return `the numbers in "${entry}" must be 1 or more.`;
    if (to < from) return `the range "${entry}" must go upwards.`;
    const count = Math.floor((to - from) / step) + 1;
    if (!(sizes.size + count <= MAX_SIZES)) return `give at most ${formatNumber(MAX_SIZES)}.`;
    for (let index = 0; index < count; index++) sizes.add(from + index * step);
  }
  return sizes.size > 0 ? [...sizes].sort((a, b) => a - b) : 'give at least one.';
}

function toSettings(draft: SettingsDraft): ExperimentSettings {
  return {
    name: draft.name.trim() || undefined,
    timeLimit: draft.timeLimit ?? 0,
    gap: draft.gapPercent === null ? undefined : draft.gapPercent / 100,
    seed: draft.seed ?? undefined,
    tolerance: draft.tolerance ?? undefined,
  };
}

function findFault(
  settings: ExperimentSettings,
  earlier: ExperimentSettings[],
): [keyof SettingsDraft, string] | undefined {
  const { name, timeLimit, gap = 0, seed = 0, tolerance } = settings;
  if (timeLimit <= 0) return ['timeLimit', 'the time limit must be more than 0 seconds.'];
  if (gap < 0 || gap >= 1) return ['gapPercent', 'the gap must be from 0 to under 100%.'];
  if (!Number.isInteger(seed) || seed < 0) {
    return ['seed', 'the seed must be a whole number, 0 or more.'];
  }
  if (tolerance !== undefined && (tolerance <= 0 || tolerance >= 1)) {
    return ['tolerance', 'the tolerance must be between 0 and 1.'];
  }
  const twin = earlier.findIndex((other) =>
    name ? other.name === name : JSON.stringify(other) === JSON.stringify(settings),
  );
  return twin < 0 ? undefined : ['name', `these cannot be told from settings ${twin + 1}.`];
}
