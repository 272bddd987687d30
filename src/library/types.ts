export type NodeId = string | number;

/** Two ends, and perhaps a weight. */
export type Edge = readonly [source: NodeId, target: NodeId, weight?: number];

/** TypeScript takes `[['a', 'b']]` for a list of lists, so those pass too, and their length is checked when they are read. */
export type Edges = Iterable<Edge | readonly NodeId[]>;

/** What is used of a graphology graph. */
export interface GraphologyGraph {
  forEachNode(visit: (node: string, attributes: Record<string, unknown>) => void): void;
  forEachEdge(visit: (edge: string, attributes: Record<string, unknown>, source: string, target: string) => void): void;
  mergeNodeAttributes(node: string, attributes: Point): unknown;
}

/** An edge list, an edge list with nodes that may have no edges, or a graphology graph. */
export type GraphInput = Edges | { nodes: Iterable<NodeId>; edges: Edges } | GraphologyGraph;

export interface Point {
  x: number;
  y: number;
}

/** Each node's place, by its id as text. */
export type Layout = Record<string, Point>;

/** Every pair repels with d / (1 + |d|²)^γ, and every edge attracts with α·d·(1 + β / (1 + |d|²)). */
export interface Model {
  /** Above 0. The paper has 0.1. */
  alpha?: number;
  /** 0 or more. The paper has 8. */
  beta?: number;
  /** Above 1. The paper has 2. */
  gamma?: number;
}

export interface RunOptions {
  /** Where nodes are now. For a graphology graph the default is its `x` and `y` attributes. */
  positions?: Layout;
  /** Nodes that keep their place in `positions`. */
  pinned?: Iterable<NodeId>;
  /** Whether heavier edges pull harder. A graphology graph's weights are its `weight` attributes. */
  weighted?: boolean;
  /** By default, as many as the cores and the graph allow. It never changes the result. */
  threads?: number;
  /** Aborting rejects the promise with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: { phase: string; fraction: number }) => void;
  onNotice?: (text: string) => void;
}

export interface RefineOptions extends RunOptions {
  /**
   * What to keep true. `auto`, the default, follows the graph; once a force is named, it means `distances`. Refine a
   * layout with the emphasis that made it.
   */
  emphasis?: 'auto' | 'distances' | 'neighbourhoods';
}

export interface LayoutOptions extends Model, RefineOptions {
  method?: 'auto' | 'ibfft' | 'exact' | 'barnes-hut' | 'rvs';
  /** `positions` goes on from the positions given, in their unit. */
  start?: 'auto' | 'pivot-mds' | 'multilevel' | 'random' | 'positions';
  seed?: number;
  iterations?: number;
}

/** Even out, reveal clusters, a fisheye on some nodes, or forces of your own. */
export type Refinement = 'even' | 'clusters' | { focus: Iterable<NodeId> } | (Model & { iterations?: number });

export interface MetricsOptions {
  /** For a graphology graph the default is its `x` and `y` attributes. */
  positions?: Layout;
  /** Measure every pair, however large the graph. */
  exact?: boolean;
}

export interface Score {
  value: number;
  /** Present when the value is estimated from a sample. */
  standardError?: number;
  /**
   * The figure without the marks that the paper gives for what it cannot judge, where that differs; null when nothing
   * is left to judge.
   */
  adjusted?: { value: number; standardError?: number } | null;
}

/** Stress is better when lower, and the others when higher. */
export type Scores = Record<'stress' | 'np1' | 'np2' | 'crosslessness' | 'minAngle', Score>;
