import type { Notice, ReadOptions, SheetChoice, TablePreview } from '../formats/types';

/** A file that the service may read, under a name that means nothing on disk. */
export interface StagedFile {
  fileId: string;
  name: string;
  bytes: number;
}

export interface NetworkFigures {
  nodes: number;
  edges: number;
  totalWeight: number;
  weighted: boolean;
  /** True if the value of every set is its number of edges. */
  countsEdges: boolean;
}

export interface WeightHistogram {
  least: number;
  most: number;
  /** Edges in equal bins from `least` to `most`. */
  counts: number[];
}

export interface ImportPreview extends NetworkFigures {
  format: string;
  notices: Notice[];
  table?: TablePreview;
  sheets?: SheetChoice;
  sampleEdges: { source: string; target: string; weight: number }[];
  /** Absent for an unweighted network. */
  weights?: WeightHistogram;
}

export interface Example {
  /** Such as `karate` or `paper:P80`. */
  key: string;
  group: 'classic' | 'paper';
  name: string;
  description: string;
}

export interface GeneratorSettings {
  nodes: number;
  /** The chance of each edge. */
  density: number;
  seed: number;
  /** A group with a density of its own. Its members get the attribute `planted`. */
  planted?: { size: number; density: number };
}

/** A staged file, and how to read it. */
export interface FileImport {
  fileId: string;
  options: ReadOptions;
  /** A staged table that adds labels and attributes to the nodes. */
  nodesFileId?: string;
}

export type Origin =
  | ({ type: 'file' } & FileImport)
  | { type: 'example'; key: string }
  | { type: 'generated'; settings: GeneratorSettings }
  | { type: 'blank' };

/** How a network came in. */
export interface Provenance {
  type: Origin['type'];
  /** The file's name, or the example's key. */
  source?: string;
  format?: string;
  /** SHA-256 of the file as it was stored. */
  checksum?: string;
  options?: ReadOptions;
  nodeTable?: { name: string; checksum: string };
  generator?: GeneratorSettings;
  notices: Notice[];
}

/** One state of a network. It never changes, so a run always shows what it solved. */
export interface Revision extends NetworkFigures {
  revisionId: number;
  networkId: number;
  /** 1 as imported, and counting up with each edit. */
  number: number;
}

export interface NetworkRecord {
  networkId: number;
  name: string;
  /** ISO 8601, like every time in the contract. */
  createdAt: string;
  provenance: Provenance;
  defaultK?: number;
  current: Revision;
  canUndo: boolean;
  canRedo: boolean;
  runCount: number;
}

/** Nodes are named by their ids. */
export type Edit =
  | { type: 'add-node'; id: string; label?: string }
  | { type: 'rename-node'; id: string; label: string }
  | { type: 'delete-nodes'; ids: string[] }
  | { type: 'keep-nodes'; ids: string[] }
  /** Draws an edge, or changes its weight. */
  | { type: 'set-edge'; source: string; target: string; weight: number }
  | { type: 'delete-edges'; pairs: [source: string, target: string][] };
