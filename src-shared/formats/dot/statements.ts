import { checkLimit } from '../../network/limits';
import type { DotTokens } from './tokens';

const MAX_NESTING = 100;
/** `{…} -- {…}` multiplies, so a small file could otherwise fill the memory. */
const MAX_EDGES = 5_000_000;

type Attributes = Map<string, string>;

type Defaults = Record<'node' | 'edge', Attributes>;

interface Scope {
  /** The defaults in force, and those of them that this subgraph has set itself. */
  defaults: Defaults;
  own: Defaults;
  members: Set<string>;
  subgraphs: Map<string, Scope>;
}

export interface DotEdge {
  source: string;
  target: string;
  attributes: Attributes;
  line: number;
}

/**
 * Follows Graphviz: a default applies to what is created after it, in its subgraph and below.
 * The parsers on npm do not serve: dotparser merges `007` with `7` and takes exponential time on
 * nested subgraphs, and ts-graphviz takes no subgraph as an edge's end.
 */
export class DotGraph {
  readonly nodes = new Map<string, Attributes>();
  readonly edges: DotEdge[] = [];
  private readonly identifiedEdges = new Map<string, DotEdge>();
  private readonly isStrict: boolean;
  private readonly isDirected: boolean;
  private statedEdges = 0;

  constructor(
    private readonly tokens: DotTokens,
    private readonly plainText: (html: string) => string,
  ) {
    this.isStrict = tokens.accept('strict');
    this.isDirected = tokens.accept('digraph');
    if (!this.isDirected) tokens.expect('graph');
    if (!tokens.is('{')) tokens.id();
    this.readBlock(newScope(), 1);
    tokens.accept(';');
    if (tokens.is('strict', 'graph', 'digraph')) throw tokens.malformed('a second graph starts');
    if (!tokens.is('end')) throw tokens.malformed('text follows the end of the graph');
  }

  private readBlock(scope: Scope, depth: number): void {
    const { tokens } = this;
    if (depth > MAX_NESTING) throw tokens.malformed(`subgraphs nest more than ${MAX_NESTING} deep`);
    tokens.expect('{');
    while (!tokens.accept('}')) {
      if (tokens.accept(';', ',')) continue;
      if (tokens.accept('graph')) this.readAttributes();
      else if (tokens.accept('node')) this.readDefaults(scope, 'node');
      else if (tokens.accept('edge')) this.readDefaults(scope, 'edge');
      else this.readChain(scope, depth);
    }
  }

  private readDefaults({ defaults, own }: Scope, kind: keyof Defaults): void {
    const attributes = this.readAttributes();
    defaults[kind] = merged(defaults[kind], attributes);
    own[kind] = merged(own[kind], attributes);
  }

  /** A graph attribute, a node, a subgraph, or edges between nodes and subgraphs. */
  private readChain(scope: Scope, depth: number): void {
    const { tokens } = this;
    const { line } = tokens;
    const first = tokens.is('subgraph', '{') ? undefined : tokens.id();
    if (first !== undefined && tokens.accept('=')) return void tokens.id();
    const ends = [this.readEnd(scope, depth, first)];
    while (tokens.accept('--', '->')) {
      ends.push(this.readEnd(scope, depth, tokens.is('subgraph', '{') ? undefined : tokens.id()));
    }
    const own = this.readAttributes();
    if (ends.length === 1 && first !== undefined) {
      for (const id of ends[0])
        this.nodes.set(id, merged(this.nodes.get(id) ?? scope.defaults.node, own));
    }
    const attributes = merged(scope.defaults.edge, own);
    for (let i = 1; i < ends.length; i++) {
      this.statedEdges += ends[i - 1].size * ends[i].size;
      checkLimit(this.statedEdges, MAX_EDGES, 'DOT edges');
      for (const source of ends[i - 1]) {
        for (const target of ends[i]) this.addEdge({ source, target, attributes, line }, own);
      }
    }
  }

  private readEnd(scope: Scope, depth: number, firstId: string | undefined): Set<string> {
    const { tokens } = this;
    const ids = firstId === undefined ? this.readSubgraph(scope, depth) : new Set<string>();
    for (
      let id = firstId;
      id !== undefined;
      id = tokens.accept(',') && tokens.is('id', 'html') ? tokens.id() : undefined
    ) {
      // A port and a compass point only say where on the node an edge is drawn.
      while (tokens.accept(':')) tokens.id();
      if (!this.nodes.has(id)) this.nodes.set(id, scope.defaults.node);
      ids.add(id);
    }
    for (const id of ids) scope.members.add(id);
    return ids;
  }

  private readSubgraph(parent: Scope, depth: number): Set<string> {
    const { tokens } = this;
    const name = tokens.accept('subgraph') && !tokens.is('{') ? tokens.id() : undefined;
    const scope = (name === undefined ? undefined : parent.subgraphs.get(name)) ?? newScope();
    // A subgraph that is opened again sees the defaults that its parent has set meanwhile.
    for (const kind of ['node', 'edge'] as const) {
      scope.defaults[kind] = merged(parent.defaults[kind], scope.own[kind]);
    }
    if (name !== undefined) parent.subgraphs.set(name, scope);
    if (name === undefined || tokens.is('{')) this.readBlock(scope, depth + 1);
    return scope.members;
  }

  private readAttributes(): Attributes {
    const { tokens } = this;
    const attributes: Attributes = new Map();
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        const name = tokens.id();
        if (!tokens.accept('=')) attributes.set(name, 'true');
        else attributes.set(name, tokens.is('html') ? this.plainText(tokens.id()) : tokens.id());
        tokens.accept(',', ';');
      }
    }
    return attributes;
  }

  /** In a strict graph, or with the same `key`, a repeated edge sets attributes of the first. */
  private addEdge(edge: DotEdge, own: Attributes): void {
    if (this.isStrict || own.has('key')) {
      const ends = [edge.source, edge.target];
      const key = JSON.stringify([
        this.isDirected ? ends : ends.sort(),
        this.isStrict || own.get('key'),
      ]);
      const earlier = this.identifiedEdges.get(key);
      if (earlier) return void (earlier.attributes = merged(earlier.attributes, own));
      this.identifiedEdges.set(key, edge);
    }
    this.edges.push(edge);
  }
}

function newScope(): Scope {
  const none: Attributes = new Map();
  return {
    defaults: { node: none, edge: none },
    own: { node: none, edge: none },
    members: new Set(),
    subgraphs: new Map(),
  };
}

/** Never changes a map, since nodes and edges share their defaults. */
function merged(defaults: Attributes, own: Attributes): Attributes {
  return own.size === 0 ? defaults : new Map([...defaults, ...own]);
}
