/** One value a node; `null` where the node has none. */
export type AttributeValue = string | number | null;

export interface NodeAttribute {
  name: string;
  values: AttributeValue[];
}

/**
 * An undirected network as plain data, so that it can cross to a worker. Nodes are numbered from 0.
 * Each pair of nodes has at most one edge, stored with `source < target`.
 */
export interface Network {
  ids: string[];
  labels: string[];
  attributes: NodeAttribute[];
  /** What choosing a node adds by itself: a kept self-loop, or half a diagonal entry. */
  nodeWeights: Float64Array;
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

/** The part of a network that decides the value of a set of nodes. */
export type WeightedGraph = Pick<Network, 'nodeWeights' | 'sources' | 'targets' | 'weights'>;
