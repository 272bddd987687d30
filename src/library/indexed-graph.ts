import { InputError } from '../core/errors';
import { adjacencyOf, type Adjacency } from '../core/graph/adjacency';
import type { Positions, Topology } from '../core/graph/graph';
import { springsFromWeights } from '../core/layout/weights';
import { checkGraph } from './check-arguments';
import type { GraphInput, Layout, NodeId } from './types';

function coordinate(value: unknown): number {
  return typeof value === 'number' ? value : NaN;
}

/** A caller's graph, with its nodes numbered. It is a copy: later changes to theirs do not reach it. */
export class IndexedGraph {
  readonly adjacency: Adjacency;
  private readonly indices = new Map<string, number>();
  private readonly topology: Topology;
  private readonly weights: number[] = [];
  /** The `x` and `y` attributes of a graphology graph. */
  private readonly own: number[] = [];

  constructor(graph: GraphInput) {
    const [sources, targets]: number[][] = [[], []];
    const addEdge = (edge: readonly unknown[]): void => {
      if (!Array.isArray(edge)) throw new InputError(`Edge ${sources.length} is not a pair of node ids.`);
      sources.push(this.add(edge[0]));
      targets.push(this.add(edge[1]));
      this.weights.push(coordinate(edge[2]));
    };
    checkGraph(graph);
    if ('forEachNode' in graph) {
      graph.forEachNode((node, { x, y }) => {
        this.add(node);
        this.own.push(coordinate(x), coordinate(y));
      });
      graph.forEachEdge((_, { weight }, source, target) => addEdge([source, target, coordinate(weight)]));
    } else {
      for (const node of 'nodes' in graph ? graph.nodes : []) this.add(node);
      for (const edge of 'edges' in graph ? graph.edges : graph) addEdge(edge);
    }
    const nodeCount = this.indices.size;
    this.topology = { nodeCount, sources: Uint32Array.from(sources), targets: Uint32Array.from(targets) };
    this.adjacency = adjacencyOf(this.topology);
  }

  indexOf(id: NodeId): number {
    const index = this.indices.get(String(id));
    if (index === undefined) throw new InputError(`The graph has no node "${String(id)}".`);
    return index;
  }

  springs(): Float32Array | undefined {
    return this.weights.every(Number.isNaN)
      ? undefined
      : springsFromWeights(this.topology, this.weights, this.adjacency);
  }

  /** NaN for a node that has no place. */
  positionsIn(layout?: Layout): Positions {
    const positions = new Float32Array(2 * this.indices.size).fill(NaN);
    if (!layout) positions.set(this.own);
    for (const [id, node] of layout ? this.indices : []) {
      positions[2 * node] = coordinate(layout?.[id]?.x);
      positions[2 * node + 1] = coordinate(layout?.[id]?.y);
    }
    return positions;
  }

  layoutOf(positions: Positions): Layout {
    // With no prototype, so that a node may be called "__proto__".
    const layout: Layout = Object.create(null);
    for (const [id, node] of this.indices) layout[id] = { x: positions[2 * node], y: positions[2 * node + 1] };
    return layout;
  }

  private add(id: NodeId): number {
    if (typeof id !== 'string' && typeof id !== 'number') {
      throw new InputError(`A node id must be text or a number, not ${id === null ? 'null' : typeof id}.`);
    }
    const key = String(id);
    if (!this.indices.has(key)) this.indices.set(key, this.indices.size);
    return this.indices.get(key)!;
  }
}
