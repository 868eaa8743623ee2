import type { Edit, GeneratorSettings } from '../../../src-shared/api/networks';
import type { RunRequest } from '../../../src-shared/api/runs';
import type { NodeName } from '../../../src-shared/api/views';
import { InputError } from '../../../src-shared/errors';
import { analyseAnswer } from '../../../src-shared/network/answer';
import { applyEdits } from '../../../src-shared/network/edits';
import { generateNetwork } from '../../../src-shared/network/generator';
import type { IndexedNetwork } from '../../../src-shared/network/indexed-network';
import { nameOf, resolveNodes } from '../../../src-shared/network/node-names';
import { describeNode, searchNodes } from '../../../src-shared/network/node-search';
import { buildView } from '../../../src-shared/network/view';
import { toProblem } from '../../../src-shared/problem';
import { checkRelaxationSize } from '../../../src-shared/relaxations/limits';
import { checkConstraints } from '../../../src-shared/search/constraints';
import { encodeNetwork, type NetworkContent } from '../../store/content';
import { makeBlank, makeExample, type MadeNetwork } from './examples';
import { exportFile, exportReport } from './export-file';

export interface NewContent {
  content: NetworkContent;
  defaultK?: number;
}

/** What can be asked of a stored network, which is each function's first parameter. */
export const QUERIES = {
  buildView,
  searchNodes,
  nameNodes,
  describeNode,
  analyseAnswer,
  checkRequest,
  exportFile,
  exportReport,
  edit: (indexed: IndexedNetwork, edits: Edit[]): NewContent =>
    encode({ network: applyEdits(indexed, edits) }),
};

export const MAKERS = {
  blank: (): NewContent => encode(makeBlank()),
  example: (key: string): NewContent => encode(makeExample(key)),
  generated: (settings: GeneratorSettings): NewContent =>
    encode({ network: generateNetwork(settings), defaultK: settings.planted?.size }),
};

function encode({ network, defaultK }: MadeNetwork): NewContent {
  return { content: encodeNetwork(network), defaultK };
}

function nameNodes({ network, numbers }: IndexedNetwork, ids: string[]): NodeName[] {
  return ids.flatMap((id) => numbers.get(id) ?? []).map((node) => nameOf(network, node));
}

/** Refuses a question that has no answer. Otherwise returns it with its nodes named by id. */
function checkRequest({ network }: IndexedNetwork, request: RunRequest): RunRequest {
  if (network.ids.length === 0) throw new InputError('The network has no nodes yet.');
  const { k, size } = toProblem(network, request.k);
  if (request.task === 'bound') checkRelaxationSize(request.relaxation, size);
  if (request.task !== 'solve') return request;
  const checked = { ...request };
  const [include, exclude] = (['include', 'exclude', 'start'] as const).map((list) => {
    const nodes = resolveNodes(network, request[list] ?? []);
    if (nodes.length > 0) checked[list] = nodes.map((node) => network.ids[node]);
    else delete checked[list];
    return nodes;
  });
  checkConstraints({ k, include, exclude }, size);
  return checked;
}
