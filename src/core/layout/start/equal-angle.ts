// Felsenstein's equal-angle drawing of a tree (Inferring Phylogenies, 2004): each branch has a wedge of its own, as wide
// as its share of the nodes, so branches do not cross.
import type { Adjacency } from '../../graph/adjacency';
import type { Positions } from '../../graph/graph';
import type { Runs } from '../../graph/renumber';

/** Wedges widen by this at each fork, up to about a half turn. Deep branches would be needles otherwise. */
const WIDENING = 1.1;
const WIDEST = 3;

/** A breadth-first spanning forest. */
interface SpanningForest {
  /** A root is its own parent. */
  parents: Uint32Array;
  /** The number of nodes in each node's branch, itself included. */
  sizes: Uint32Array;
}

/** In breadth-first numbering, a node's parent is its lowest neighbour. */
function spanningForest({ nodeCount, offsets, neighbours }: Adjacency): SpanningForest {
  const parents = new Uint32Array(nodeCount);
  const sizes = new Uint32Array(nodeCount).fill(1);
  for (let node = nodeCount - 1; node >= 0; node--) {
    let parent = node;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) parent = Math.min(parent, neighbours[at]);
    parents[node] = parent;
    if (parent !== node) sizes[parent] += sizes[node];
  }
  return { parents, sizes };
}

/** Moves a component's root to its centre, where no branch has over half of the nodes, and gives that node. */
function rootAtCentre({ parents, sizes }: SpanningForest, first: number, end: number): number {
  let root = first;
  for (let node = first + 1; node < end; node++) {
    if (2 * sizes[node] <= end - first) continue;
    [parents[root], sizes[root]] = [node, end - first - sizes[node]];
    [parents[node], sizes[node]] = [node, end - first];
    root = node;
  }
  return root;
}

/** Long enough to make room for the smaller side of the fork, and longer for a branch that leaves a heavy trunk. */
function edgeLength(branch: number, whole: number): number {
  return Math.min(branch, whole - branch) ** 0.45 + 0.3 * (Math.sqrt(whole) - Math.sqrt(branch));
}

/** Draws a spanning tree of each component, around the origin. */
export function equalAngle({ adjacency, starts }: Runs): Positions {
  const { nodeCount, offsets, neighbours } = adjacency;
  const forest = spanningForest(adjacency);
  const { parents, sizes } = forest;
  const positions = new Float32Array(2 * nodeCount);
  const [headings, widths] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  /** How much more angle has gone to branches on the left than on the right, along the trunk that a node is on. */
  const leanings = new Float32Array(nodeCount);
  const waiting: number[] = [];

  function place(node: number, parent: number, heading: number, width: number): void {
    const length = edgeLength(sizes[node], sizes[parent]);
    positions[2 * node] = positions[2 * parent] + length * Math.cos(heading);
    positions[2 * node + 1] = positions[2 * parent + 1] + length * Math.sin(heading);
    headings[node] = heading;
    widths[node] = width;
    if (sizes[node] > 1) waiting.push(node);
  }

  /** The largest branch goes between the others, which take the side that keeps it straightest. */
  function branchOut(node: number): void {
    let trunk = -1;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = neighbours[at];
      if (parents[other] === node && (trunk < 0 || sizes[other] > sizes[trunk])) trunk = other;
    }
    const whole = Math.max(widths[node], Math.min(WIDEST, widths[node] * WIDENING));
    const perNode = whole / (sizes[node] - 1);
    let right = headings[node] - whole / 2;
    let left = headings[node] + whole / 2;
    let leaning = leanings[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = neighbours[at];
      if (parents[other] !== node || other === trunk) continue;
      const width = perNode * sizes[other];
      if (leaning > 0) place(other, node, (right += width) - width / 2, width);
      else place(other, node, (left -= width) + width / 2, width);
      leaning += leaning > 0 ? -width : width;
    }
    leanings[trunk] = leaning;
    place(trunk, node, (left + right) / 2, left - right);
  }

  for (let component = 0; component + 1 < starts.length; component++) {
    const root = rootAtCentre(forest, starts[component], starts[component + 1]);
    widths[root] = 2 * Math.PI;
    if (sizes[root] > 1) waiting.push(root);
    while (waiting.length > 0) branchOut(waiting.pop()!);
  }
  return positions;
}
