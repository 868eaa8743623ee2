import { CX_ID_ATTRIBUTE } from '../../formats/json/cx-ids';
import type { Network, NodeAttribute } from '../../network/network';
import type { Writer } from '../types';
import { attributesBeside } from './fit';
import { edgeRecords, hasWeights, typeOf } from './records';

export const CX2_WRITER: Writer = { name: 'CX2', extension: '.cx2', write: cx2Lines };

function* cx2Lines(network: Network): Generator<string> {
  // A node's id is a number here, so ours goes into an attribute.
  const columns = [
    { name: 'name', values: network.labels },
    { name: CX_ID_ATTRIBUTE, values: network.ids },
    ...attributesBeside(['id', 'name', CX_ID_ATTRIBUTE], network),
  ].map((column) => ({ ...column, type: typeOf(column) }));
  const isWeighted = hasWeights(network);
  const loops = network.nodeWeights.filter((weight) => weight !== 0).length;
  const metaData = [
    { name: 'attributeDeclarations', elementCount: 1 },
    { name: 'nodes', elementCount: network.ids.length },
    { name: 'edges', elementCount: network.weights.length + loops },
  ];
  const declarations = {
    nodes: Object.fromEntries(columns.map(({ name, type }) => [name, { d: type }])),
    edges: isWeighted ? { weight: { d: 'double' } } : {},
  };

  yield '[{"CXVersion":"2.0","hasFragments":false},';
  yield `${JSON.stringify({ metaData })},`;
  yield `${JSON.stringify({ attributeDeclarations: [declarations] })},`;
  yield '{"nodes":[';
  for (const id of network.ids.keys()) yield element({ id, v: valuesOf(columns, id) });
  yield ']},{"edges":[';
  let id = 0;
  for (const [s, t, weight] of edgeRecords(network)) {
    yield element({ id: id++, s, t, v: isWeighted ? { weight } : {} });
  }
  yield ']},{"status":[{"error":"","success":true}]}]';
}

function element<Element extends { id: number }>(content: Element): string {
  return `${content.id === 0 ? ' ' : ','}${JSON.stringify(content)}`;
}

function valuesOf(columns: (NodeAttribute & { type: string })[], node: number): object {
  return Object.fromEntries(
    columns
      .filter(({ values }) => values[node] !== null)
      .map(({ name, values, type }) => [
        name,
        type === 'string' ? String(values[node]) : values[node],
      ]),
  );
}
