// What a worker does with a question.
import { rulesOf } from '../analysis/scope';
import { InputError } from '../errors';
import type { IndexedNetwork } from '../network/indexed-network';
import { resolveNodes } from '../network/node-names';
import { checkWeights, requireK } from '../problem';
import { checkConstraints } from '../search/constraints';
import { countOf } from '../wording/numbers';
import { listSome } from '../wording/text';
import type { RunContext } from './question';
import { questionNameOf, questionOf, type Asked, type QuestionName } from './registry';
import { defaultsOf, isFileSetting, NODE_SETTINGS, pickSettings, SettingError } from './settings';
import type { Settings } from './settings';

interface Runner {
  run(this: void, settings: Partial<Settings>, context: RunContext): void | Promise<void>;
}

/** Each is loaded when it runs, so that no question waits for the solvers of the others. */
const RUNNERS: Record<QuestionName, () => Promise<Runner>> = {
  solve: () => import('./solve/run'),
  discover: () => import('./discover/run'),
  bound: () => import('./bound/run'),
  sweep: () => import('./sweep/run'),
  groups: () => import('./top/run'),
};

/** Refuses a question that has no answer. Otherwise fills in its defaults, and names its nodes by id. */
export function checkQuestion<Given extends Asked>(indexed: IndexedNetwork, asked: Given): Given {
  const { network } = indexed;
  if (network.ids.length === 0) throw new InputError('The network has no nodes yet.');
  const question = questionOf(asked);
  const { settings } = question;
  const settled = { ...asked, ...defaultsOf(settings), ...pickSettings(asked, settings) };
  if (question.required.includes('k')) requireK(settled.k);
  for (const name of NODE_SETTINGS) {
    const names = settled[name];
    // Indexing all names takes longer than many a solve.
    if (!names) {
      delete settled[name];
      continue;
    }
    const isList = isFileSetting(name);
    const nodes = isList ? indexed.names.match(names).nodes : resolveNodes(network, names);
    if (isList && nodes.length === 0)
      throw new InputError('No name in the list is a node of the network.');
    const ids = nodes.map((node) => network.ids[node]);
    if (ids.length > 0) settled[name] = ids;
    else delete settled[name];
  }
  if (settled.within && !settled.around)
    throw new SettingError('within', 'Steps count from a node: name one to look around.');
  question.check(settled, network.ids.length);
  if (settled.around ?? settled.only) fitToScope(indexed, settled);
  checkWeights(network);
  return settled;
}

/** Every answer goes to `onProgress`. */
export async function runQuestion(asked: Asked, context: RunContext): Promise<void> {
  const settled = checkQuestion(context.indexed, asked);
  const { run } = await RUNNERS[questionNameOf(asked)]();
  await run(settled, context);
}

/** Refuses a size for which there are too few nodes in reach, and asks for no more groups than fit. */
function fitToScope(indexed: IndexedNetwork, settings: Partial<Settings>): void {
  const { k, from = k, to = k, step = 1, count, around, within = 1 } = settings;
  if (from === undefined || to === undefined) return;
  const rules = rulesOf(indexed, settings);
  const { ids, labels } = indexed.network;
  const [available, largest] = [ids.length - rules.exclude.length, to - ((to - from) % step)];
  const centres = listSome(
    (around ?? []).map((id) => labels[indexed.numberOf(id)]),
    'or',
  );
  const place = around ? `within ${countOf(within, 'step')} of ${centres}` : 'in the list';
  if (available < largest) {
    throw new InputError(
      `There ${available === 1 ? 'is' : 'are'} only ${countOf(available, 'node')} ${place}, fewer than k = ${largest}.`,
    );
  }
  checkConstraints({ ...rules, k: from }, ids.length);
  if (count) settings.count = Math.min(count, Math.floor(available / largest));
}
