import { AttributeBuilder } from './attribute-builder';
import { positionsFrom } from './coordinates';
import type { Graph } from './graph';
import { GrowingArray } from './growing-array';
import { IdBuilder } from './id-builder';
import { checkLimit, LIMITS } from './limits';

/** Collects a graph from a reader or a generator. Whatever passes a limit throws an `InputError`. */
export class GraphBuilder {
  /** `ids.add(id)` gives the node of an id, and makes the node if it is new. */
  readonly ids = new IdBuilder();
  readonly nodes = new AttributeBuilder();
  readonly edges = new AttributeBuilder();
  /** The direction of the edges that state none. It may be set at any time before `finish`. */
  directed = false;
  edgeCount = 0;
  private readonly sources = new GrowingArray(Uint32Array);
  private readonly targets = new GrowingArray(Uint32Array);
  private readonly directions = new GrowingArray(Int8Array, -1);
  private readonly positions = new GrowingArray(Float64Array, NaN);
  private counted?: { first: number; count: number };

  get nodeCount(): number {
    return this.counted?.count ?? this.ids.count;
  }

  /** In place of `ids`: the graph has `count` nodes, whose ids count up from `first`. */
  countNodes(count: number, first: number): void {
    checkLimit('nodes', count);
    this.counted = { first, count };
  }

  /** Saves copying when the number of edges is known, or nearly. */
  expectEdges(count: number): void {
    checkLimit('edges', count);
    this.sources.reserve(count);
    this.targets.reserve(count);
  }

  /** Returns the index of the new edge. */
  addEdge(source: number, target: number, directed?: boolean): number {
    const { sources, targets } = this;
    const edge = this.edgeCount++;
    if (edge >= LIMITS.edges) checkLimit('edges', edge + 1);
    if (edge === sources.values.length) {
      sources.makeRoom(edge + 1);
      targets.makeRoom(edge + 1);
    }
    sources.values[edge] = source;
    targets.values[edge] = target;
    sources.length = targets.length = edge + 1;
    if (directed !== undefined) this.setDirected(edge, directed);
    return edge;
  }

  setEnds(edge: number, source: number, target: number): void {
    this.sources.values[edge] = source;
    this.targets.values[edge] = target;
  }

  /** For a reader that finds out late where a file's numbering starts. */
  shiftEnds(by: number): void {
    for (let edge = 0; edge < this.edgeCount; edge++) {
      this.sources.values[edge] += by;
      this.targets.values[edge] += by;
    }
  }

  setDirected(edge: number, directed: boolean): void {
    this.directions.open(edge);
    this.directions.values[edge] = directed ? 1 : 0;
  }

  /** y points up. A position that is not finite is left out. */
  setPosition(node: number, x: number, y: number): void {
    if (!Number.isFinite(Math.fround(x)) || !Number.isFinite(Math.fround(y))) return;
    this.positions.set(2 * node, x);
    this.positions.set(2 * node + 1, y);
  }

  /** `notice` hears of columns that did not come out as declared. */
  finish(notice?: (text: string) => void): Graph {
    const { nodeCount, edgeCount } = this;
    const nodes = this.nodes.finish(nodeCount, notice);
    const edges = this.edges.finish(edgeCount, notice);
    return {
      nodeCount,
      edgeCount,
      ids: this.counted ? { kind: 'counted', first: this.counted.first } : this.ids.finish(),
      sources: this.sources.finish(),
      targets: this.targets.finish(),
      directed: this.finishDirections(),
      nodeColumns: nodes.columns,
      edgeColumns: edges.columns,
      ...(this.positions.length > 0 && positionsFrom(this.positions.finish(2 * nodeCount))),
      nodeColours: nodes.colours,
      edgeColours: edges.colours,
      nodeSizes: nodes.sizes,
      edgeSizes: edges.sizes,
    };
  }

  private finishDirections(): Graph['directed'] {
    if (this.directions.length === 0) return this.directed;
    const stated = this.directions.finish(this.edgeCount);
    for (let edge = 0; edge < stated.length; edge++) if (stated[edge] < 0) stated[edge] = Number(this.directed);
    const isMixed = stated.includes(0) && stated.includes(1);
    return isMixed ? new Uint8Array(stated.buffer, 0, stated.length) : stated[0] === 1;
  }
}
