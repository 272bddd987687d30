// Neighbourhood preservation: the Jaccard similarity of the k nodes within one or two hops of a node, and the k nodes
// drawn nearest to it. Isolated nodes are left out. The adjusted score also leaves out a node whose neighbourhood is
// its whole component, and does not count a neighbour that is hidden on the node's own spot.
import type { ScoredLayout, ReportProgress, Sampling } from './metric-input';
import { meanOverNodes, type NodeMeasure } from './node-mean';
import type { Score } from './scores';

/** What a search of the tree costs before it finds anything, in neighbours visited. */
const WORK_PER_SEARCH = 60;

export function preservation(hops: 1 | 2): (layout: ScoredLayout, sampling: Sampling, report: ReportProgress) => Score {
  return (layout, sampling, report) => meanOverNodes(new Preservation(layout, hops), sampling, report);
}

/** Measures each node at most once. */
export class Preservation implements NodeMeasure {
  work = 0;
  adjusted = NaN;
  /** Holds i + 1 for the nodes near node i in the graph, so that it never needs clearing. */
  private readonly marks: Uint32Array;

  constructor(
    private readonly layout: ScoredLayout,
    private readonly hops: 1 | 2,
  ) {
    this.marks = new Uint32Array(layout.adjacency.nodeCount);
  }

  valueAt(node: number): number {
    const k = this.markNeighbourhood(node);
    this.adjusted = NaN;
    if (k === 0) return NaN;
    if (k === this.marks.length - 1) return 1;
    const { tree, positions, components } = this.layout;
    const nearest = tree.nearest(node, k);
    let shared = 0;
    let visible = 0;
    for (let index = 0; index < k; index++) {
      const other = nearest[index];
      if (this.marks[other] !== node + 1) continue;
      shared++;
      if (positions[2 * other] !== positions[2 * node] || positions[2 * other + 1] !== positions[2 * node + 1])
        visible++;
    }
    this.work += WORK_PER_SEARCH + k;
    if (k < components.sizes[components.labels[node]] - 1) this.adjusted = visible / (2 * k - visible);
    return shared / (2 * k - shared);
  }

  private markNeighbourhood(node: number): number {
    const { offsets, neighbours } = this.layout.adjacency;
    const others = this.marks.length - 1;
    this.marks[node] = node + 1;
    let count = this.markNeighbours(node, node + 1);
    if (this.hops === 1) return count;
    for (let at = offsets[node]; at < offsets[node + 1] && count < others; at++) {
      count += this.markNeighbours(neighbours[at], node + 1);
    }
    return count;
  }

  private markNeighbours(node: number, mark: number): number {
    const { marks } = this;
    const { offsets, neighbours } = this.layout.adjacency;
    let fresh = 0;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (marks[neighbours[at]] !== mark) fresh++;
      marks[neighbours[at]] = mark;
    }
    this.work += offsets[node + 1] - offsets[node];
    return fresh;
  }
}
