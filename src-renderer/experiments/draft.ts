// The form of a new experiment. It tells the user as they type; the service has the last word.
import { errorMessage } from '../../src-shared/errors';
import {
  gridSize,
  PLAN_SETTINGS,
  requireModestSize,
  takesSize,
} from '../../src-shared/questions/experiment/grid';
import { checkNumbers, pickSettings, type SettingError } from '../../src-shared/questions/settings';
import type {
  ExperimentRequest,
  ExperimentSettings,
  Method,
} from '../../src-shared/questions/studies';
import { parseSizeRange } from '../../src-shared/questions/sweep/question';
import { countSizes } from '../../src-shared/search/positions';
import { countOf, formatNumber } from '../../src-shared/wording/numbers';

/** An empty number field is null. Lists of nodes come only from a plan's file, and are kept. */
export type SettingsDraft = { [Name in keyof ExperimentSettings]: ExperimentSettings[Name] | null };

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

export interface Fault {
  field: keyof Draft | `${number}.${keyof SettingsDraft}`;
  message: string;
}

export type Reading = { request: ExperimentRequest; runs: number } | { fault: Fault };

const MAX_SIZES = 1000;

export function readDraft(draft: Draft): Reading {
  const refuse = (field: Fault['field'], message: string): Reading => ({
    fault: { field, message },
  });
  const { networks, methods } = draft;
  const name = draft.name.trim();
  if (name === '') return refuse('name', 'Name: give the experiment one.');
  if (networks.length === 0) return refuse('networks', 'Networks: tick at least one.');
  const ks = methods.every((method) => !takesSize(method)) ? [] : readSizes(draft.sizes);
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
    const { name } = settings[index];
    const twin = settings.findIndex((other) =>
      name ? other.name === name : JSON.stringify(other) === JSON.stringify(settings[index]),
    );
    try {
      checkNumbers(settings[index]);
    } catch (error) {
      const { setting, message } = error as SettingError;
      return refuse(`${index}.${setting}`, `Settings ${index + 1}: ${message}`);
    }
    if (twin < index) {
      return refuse(
        `${index}.name`,
        `Settings ${index + 1}: these cannot be told from settings ${twin + 1}.`,
      );
    }
  }
  const runs = gridSize({ networks, ks, methods, settings });
  try {
    requireModestSize(runs);
  } catch (error) {
    return refuse('sizes', errorMessage(error));
  }
  const revisionIds = networks.map(({ revisionId }) => revisionId);
  return { request: { name, revisionIds, ks, methods, settings }, runs };
}

/** The sizes in a list such as `5, 10..30:10`, ascending, or else what is wrong with it. */
function readSizes(text: string): number[] | string {
  const sizes = new Set<number>();
  for (const entry of text.split(/[\s,;]+/).filter(Boolean)) {
    const range = parseSizeRange(entry);
    if (!range) return `"${entry}" is neither a whole number from 1 nor a range such as 10..30:5.`;
    const { from, to, step } = range;
    if (to < from) return `the range "${entry}" must go upwards.`;
    const count = countSizes(range);
    if (!(sizes.size + count <= MAX_SIZES)) return `give at most ${formatNumber(MAX_SIZES)}.`;
    for (let index = 0; index < count; index++) sizes.add(from + index * step);
  }
  return sizes.size > 0 ? [...sizes].sort((a, b) => a - b) : 'give at least one.';
}

function toSettings({ name, ...settings }: SettingsDraft): ExperimentSettings {
  const given = Object.entries(settings).filter(([, value]) => value !== null);
  return {
    name: name?.trim() || undefined,
    ...pickSettings(Object.fromEntries(given), PLAN_SETTINGS),
  };
}
