import { type Json, JsonObject, malformed, textOf } from './values';

export interface Link {
  source: Json | undefined;
  target: Json | undefined;
  record: JsonObject;
}

export const ID_NAMES = ['id', 'key'];
export const NAME_NAMES = ['name', 'label'];

/** Links as objects, or as `[source, target, weight]`. */
export function listedLinks(list: Json[], line: number): Link[] {
  return list.map((item) => {
    if (item instanceof JsonObject) {
      const [source, target] = [item.field('source', 'from'), item.field('target', 'to')];
      return { source: endOf(source), target: endOf(target), record: item };
    }
    if (!Array.isArray(item))
      return { source: undefined, target: undefined, record: new JsonObject(line) };
    if (item.length > 3) throw malformed(line, 'a link is a list of more than three values');
    const [source, target, extra = null] = item;
    const record = extra instanceof JsonObject ? extra : new JsonObject(line).set('weight', extra);
    return { source: endOf(source), target: endOf(target), record };
  });
}

/** The adjacency form of networkx, which lists an undirected edge at both of its ends. */
export function adjacencyLinks(graph: JsonObject, keys: (Json | undefined)[]): Link[] {
  const rows = graph.field('adjacency');
  if (!Array.isArray(rows) || rows.length !== keys.length) {
    throw malformed(graph.line, '"adjacency" must have one list for each node');
  }
  const isDirected = graph.field('directed') === true;
  const seen = new Set<string>();
  return rows.flatMap((row, node) => {
    if (!Array.isArray(row) || !row.every((item) => item instanceof JsonObject)) {
      throw malformed(graph.line, '"adjacency" must hold lists of objects');
    }
    const links = row.map((record) => ({ source: keys[node], target: record.field('id'), record }));
    if (isDirected) return links;
    return links.filter(({ source, target, record }) => {
      const [from, to] = [source, target].map((end) => `${typeof end} ${textOf(end)}`);
      const values = [...record]
        .filter(([name]) => name !== 'id')
        .map(([, value]) => textOf(value));
      if (seen.delete(JSON.stringify([to, from, values]))) return false;
      seen.add(JSON.stringify([from, to, values]));
      return true;
    });
  });
}

/** A d3 simulation replaces each end with its node. */
function endOf(end: Json | undefined): Json | undefined {
  return end instanceof JsonObject
    ? end.field(...ID_NAMES, 'index', ...NAME_NAMES)
    : (end ?? undefined);
}
