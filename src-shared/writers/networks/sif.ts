import type { Network } from '../../network/network';
import type { Writer } from '../types';
import { fitText, type TextRule } from './fit';
import { edgeRecords, hasWeights, loneNodes } from './records';

const INTERACTION = 'interacts';

const SIF_TEXT: TextRule = {
  clean: (text) => text.replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, ' ').trim(),
  limit: 'SIF cannot hold tabs, line breaks or outer spaces',
};

export const SIF_WRITER: Writer = {
  name: 'SIF',
  extension: '.sif',
  write(network, _, warn) {
    const { ids, labels, attributes } = network;
    const usesLabels = new Set(labels).size === labels.length && !labels.includes('');
    const losses = [
      ...(hasWeights(network) ? ['weights'] : []),
      ...(attributes.length > 0 ? ['node attributes'] : []),
      ...(labels.some((label, node) => label !== ids[node]) ? [usesLabels ? 'ids' : 'labels'] : []),
    ];
    if (losses.length > 0) {
      warn(`SIF holds only names and edges. Left out: ${losses.join(', ')}.`);
    }
    const names = usesLabels ? labels : ids;
    const named = { ...network, ids: names, labels: names, attributes: [] };
    return sifLines(fitText(named, SIF_TEXT, warn));
  },
};

function* sifLines(network: Network): Generator<string> {
  const { ids } = network;
  for (const [source, target] of edgeRecords(network)) {
    yield `${ids[source]}\t${INTERACTION}\t${ids[target]}`;
  }
  // In a file without any tab, spaces would split the names.
  const end = network.weights.length === 0 ? '\t' : '';
  for (const node of loneNodes(network)) yield ids[node] + end;
}
