import { channelsOf } from '../../palette';
import type { Network } from '../../network/network';
import type { NodeLook, Writer } from '../types';
import { escapeXml, XML_DECLARATION } from '../xml';
import { attributesBeside, fitText, XML_TEXT } from './fit';
import { edgeRecords, hasWeights, typeOf } from './records';

export const GEXF_WRITER: Writer = {
  name: 'GEXF',
  extension: '.gexf',
  write: (network, { looks }, warn) => gexfLines(fitText(network, XML_TEXT, warn), looks?.()),
};

function* gexfLines(network: Network, looks?: NodeLook[]): Generator<string> {
  const ids = network.ids.map(escapeXml);
  const attributes = attributesBeside(['id', 'label'], network);
  const isWeighted = hasWeights(network);

  yield XML_DECLARATION;
  // Version 1.2, because networkx does not read 1.3 in all its releases.
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" xmlns:viz="http://www.gexf.net/1.2draft/viz" version="1.2">';
  yield '  <meta><creator>Densek</creator></meta>';
  yield '  <graph mode="static" defaultedgetype="undirected">';
  yield '    <attributes class="node" mode="static">';
  for (const [index, attribute] of attributes.entries()) {
    const title = escapeXml(attribute.name);
    yield `      <attribute id="a${index}" title="${title}" type="${typeOf(attribute)}"/>`;
  }
  yield '    </attributes>';
  yield '    <nodes>';
  for (const [node, id] of ids.entries()) {
    const details = attributes.map(({ values }, index) => attvalue(index, values[node])).join('');
    const content =
      (details && `<attvalues>${details}</attvalues>`) + (looks ? viz(looks[node]) : '');
    yield `      <node id="${id}" label="${escapeXml(network.labels[node])}">${content}</node>`;
  }
  yield '    </nodes>';
  yield '    <edges>';
  let edge = 0;
  for (const [source, target, weight] of edgeRecords(network)) {
    const details = isWeighted ? ` weight="${weight}"` : '';
    yield `      <edge id="${edge++}" source="${ids[source]}" target="${ids[target]}"${details}/>`;
  }
  yield '    </edges>';
  yield '  </graph>';
  yield '</gexf>';
}

function attvalue(index: number, value: string | number | null): string {
  return value === null ? '' : `<attvalue for="a${index}" value="${escapeXml(value)}"/>`;
}

/** Gephi's y grows upwards. */
function viz({ x, y, color }: NodeLook): string {
  const [r, g, b] = channelsOf(color);
  return `<viz:color r="${r}" g="${g}" b="${b}"/><viz:position x="${x}" y="${-y}" z="0"/>`;
}
