import type { AttributeValue } from '../network/network';

export interface NodeName {
  id: string;
  label: string;
}

export interface ViewRequest {
  /**
   * A network that is too large to draw is shown as these nodes and their closest neighbours, or,
   * without any, as its densest part. Ids that the revision lacks are ignored.
   */
  focus?: string[];
  maxNodes?: number;
  maxEdges?: number;
}

export interface ViewNode extends NodeName {
  /** In the whole network, like `strength`, the weight of its edges. */
  degree: number;
  strength: number;
  /** In the order of the view's `attributes`. */
  values: AttributeValue[];
}

export interface AttributeSummary {
  name: string;
  kind: 'number' | 'category' | 'text';
}

/** The part of a revision that is worth drawing. */
export interface GraphView {
  scope: 'whole' | 'densest' | 'focus';
  nodes: ViewNode[];
  /** The ends are indices into `nodes`. */
  edges: [source: number, target: number, weight: number][];
  attributes: AttributeSummary[];
  totalNodes: number;
  totalEdges: number;
  /** Edges between shown nodes that were left out to keep the picture readable. */
  omittedEdges: number;
}

export interface NodeDetails extends NodeName {
  degree: number;
  strength: number;
  nodeWeight: number;
  attributes: { name: string; value: AttributeValue }[];
  /** The heaviest 50. */
  neighbours: (NodeName & { weight: number })[];
}
