import type { Graph, Positions } from '../../core/graph/graph';
import { radiusInPositionUnits } from '../../core/scene/view/drawing';
import { sharedArray } from '../../core/shared-array';
import type { WriterInput } from './writer';

/** The screen keeps nodes small in pixels, which a file cannot. So a typical radius is at most this share of an edge. */
const RADIUS_PER_EDGE = 0.15;
const SAMPLED_EDGES = 1000;
/** A typical edge is this many typical radii wide. */
const WIDTH_PER_RADIUS = 0.2;
/** A file's own sizes are in the unit of the positions if their mean is within these multiples of the radius on screen. */
const SAME_UNIT = { from: 0.1, to: 4 };

function meanOf(sizes: Float32Array): number {
  let [sum, count] = [0, 0];
  for (const size of sizes) {
    if (!(size > 0 && size < Infinity)) continue;
    sum += size;
    count++;
  }
  return sum / count;
}

/** The median, or infinity if no edge has a length. */
function typicalEdgeLength({ sources, targets, edgeCount }: Graph, positions: Positions): number {
  const count = Math.min(edgeCount, SAMPLED_EDGES);
  const lengths = Array.from({ length: count }, (_, at) => {
    const edge = Math.floor((at * edgeCount) / count);
    const [from, to] = [2 * sources[edge], 2 * targets[edge]];
    return Math.hypot(positions[from] - positions[to], positions[from + 1] - positions[to + 1]);
  }).filter((length) => length > 0);
  return lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? Infinity;
}

/** In the same proportions, around another mean. An item with no size gets the mean. */
function around(mean: number, sizes: Float32Array | undefined, count: number): Float32Array {
  const factor = sizes ? mean / meanOf(sizes) : NaN;
  const scaled = sharedArray(Float32Array, count).fill(mean);
  sizes?.forEach((size, item) => Number.isFinite(size * factor) && (scaled[item] = size * factor));
  return scaled;
}

/**
 * The graph to write for a program that draws sizes in the unit of positions, as Gephi and Gephi Lite do. On screen
 * sizes follow the spacing of the nodes, so a styled graph's are scaled to that. Positions are never changed.
 */
export function withSizesInPositionUnit({ graph, appearance, separatedRadius }: WriterInput): Graph {
  const { positions, nodeSizes } = graph;
  if (!appearance || !positions || !nodeSizes || !positions.some(Number.isFinite)) return graph;
  const { nodes, edges } = appearance;
  const widthsFor = (radius: number): Float32Array =>
    around(WIDTH_PER_RADIUS * radius * edges.size.scale, graph.edgeSizes, graph.edgeCount);
  if (separatedRadius !== undefined) return { ...graph, edgeSizes: widthsFor(separatedRadius) };
  const onScreen = radiusInPositionUnits(positions);
  const radius = Math.min(onScreen, RADIUS_PER_EDGE * typicalEdgeLength(graph, positions));
  const ratio = meanOf(nodeSizes) / (onScreen * nodes.size.scale);
  if (nodes.size.kind === 'file' && ratio >= SAME_UNIT.from && ratio <= SAME_UNIT.to) return graph;
  return {
    ...graph,
    nodeSizes: around(radius * nodes.size.scale, nodeSizes, graph.nodeCount),
    edgeSizes: widthsFor(radius),
  };
}
