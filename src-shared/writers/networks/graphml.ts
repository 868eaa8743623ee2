import type { Network } from '../../network/network';
import type { Writer } from '../types';
import { escapeXml, XML_DECLARATION } from '../xml';
import { attributesBeside, fitText, XML_TEXT } from './fit';
import { edgeRecords, hasWeights, typeOf } from './records';

export const GRAPHML_WRITER: Writer = {
  name: 'GraphML',
  extension: '.graphml',
  write: (network, _, warn) => graphmlLines(fitText(network, XML_TEXT, warn)),
};

function* graphmlLines(network: Network): Generator<string> {
  const ids = network.ids.map(escapeXml);
  const attributes = attributesBeside(['id', 'label'], network);
  const isWeighted = hasWeights(network);

  yield XML_DECLARATION;
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  yield key('label', 'node', 'label', 'string');
  for (const [index, attribute] of attributes.entries()) {
    yield key(`a${index}`, 'node', attribute.name, typeOf(attribute));
  }
  if (isWeighted) yield key('weight', 'edge', 'weight', 'double');
  yield '  <graph id="G" edgedefault="undirected">';
  for (const [node, id] of ids.entries()) {
    const details = attributes.map(({ values }, index) => data(`a${index}`, values[node]));
    yield `    <node id="${id}">${data('label', network.labels[node])}${details.join('')}</node>`;
  }
  for (const [source, target, weight] of edgeRecords(network)) {
    const details = isWeighted ? data('weight', weight) : '';
    yield `    <edge source="${ids[source]}" target="${ids[target]}">${details}</edge>`;
  }
  yield '  </graph>';
  yield '</graphml>';
}

function key(id: string, owner: string, name: string, type: string): string {
  return `  <key id="${id}" for="${owner}" attr.name="${escapeXml(name)}" attr.type="${type}"/>`;
}

function data(keyId: string, value: string | number | null): string {
  return value === null ? '' : `<data key="${keyId}">${escapeXml(value)}</data>`;
}
