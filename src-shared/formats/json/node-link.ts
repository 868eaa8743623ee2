import { declareNode } from '../declare-node';
import { AttributedEdges } from '../edge-attributes';
import type { FormatFindings, ReadContext } from '../format';
import { adjacencyLinks, ID_NAMES, type Link, listedLinks, NAME_NAMES } from './links';
import { NodeReferences } from './node-references';
import { edgeAttributes, type Json, JsonObject, malformed, nodeAttributes } from './values';

const LINK_LISTS = ['links', 'edges'];
/** Where graphology, the JSON Graph Format and others keep a record's values. */
const VALUE_HOLDERS = ['attributes', 'metadata', 'properties', 'data'];

export function readNodeLink(root: Json, context: ReadContext): FormatFindings {
  const graph = findGraph(root);
  const nodes = nodesOf(graph);
  const idName = ID_NAMES.find((name) => nodes.some((node) => node.field(name) !== undefined));
  const keys = nodes.map((node) => (idName ? node.field(idName) : node.field(...NAME_NAMES)));
  const links = linksOf(graph, keys);
  const ends = links.flatMap(({ source, target }) => [source, target]);
  const references = new NodeReferences(keys, idName !== undefined, ends, context.notices);

  nodes.forEach((node, position) => {
    const attributes = nodeAttributes(entriesOf(node, idName && node.keyOf(idName)));
    declareNode({ id: references.ids[position], attributes, line: node.line }, context);
  });
  const edges = new AttributedEdges(context);
  for (const { source, target, record } of links) {
    const attributes = edgeAttributes(entriesOf(record));
    edges.add(references.resolve(source), references.resolve(target), attributes, record.line);
  }
  return edges.finish(nodes.length > 0);
}

function findGraph(root: Json): JsonObject {
  if (Array.isArray(root) && root[0] instanceof JsonObject) {
    return new JsonObject(1).set('links', root);
  }
  if (root instanceof JsonObject) {
    if (root.field(...LINK_LISTS, 'adjacency') !== undefined) return root;
    const inner = root.field('graph', 'graphs');
    const graphs = Array.isArray(inner) ? inner : [inner];
    if (graphs.length > 1) throw malformed(root.line, 'the file holds more than one graph');
    if (graphs[0] instanceof JsonObject) return findGraph(graphs[0]);
  }
  throw malformed(1, 'there is no list of "links", "edges" or "elements", so this is no network');
}

/** Nodes are a list of objects or of ids, or an object by id. */
function nodesOf(graph: JsonObject): JsonObject[] {
  const nodes = graph.field('nodes', 'vertices') ?? [];
  const withId = (id: Json, node = new JsonObject(graph.line)): JsonObject => node.set('id', id);
  if (Array.isArray(nodes))
    return nodes.map((node) => (node instanceof JsonObject ? node : withId(node)));
  if (!(nodes instanceof JsonObject)) throw malformed(graph.line, '"nodes" must be a list');
  return [...nodes].map(([id, node]) => withId(id, node instanceof JsonObject ? node : undefined));
}

function linksOf(graph: JsonObject, keys: (Json | undefined)[]): Link[] {
  const lists = LINK_LISTS.map((name) => graph.field(name)).filter((list) => list !== undefined);
  if (lists.length === 0) return adjacencyLinks(graph, keys);
  return lists.flatMap((list) => {
    if (list instanceof JsonObject) return listedLinks([...list.values()], list.line);
    if (Array.isArray(list)) return listedLinks(list, graph.line);
    throw malformed(graph.line, 'the links must be a list');
  });
}

function* entriesOf(record: JsonObject, except?: string): Iterable<[string, Json]> {
  for (const [name, value] of record) {
    if (value instanceof JsonObject && VALUE_HOLDERS.includes(name)) yield* value;
    else if (name !== except) yield [name, value];
  }
}
