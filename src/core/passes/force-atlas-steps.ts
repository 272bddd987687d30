import Graph from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';
import defaults from 'graphology-layout-forceatlas2/defaults.js';
import helpers from 'graphology-layout-forceatlas2/helpers.js';
import iterate from 'graphology-layout-forceatlas2/iterate.js';
import { neighboursOf } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import type { PassInput, PassMonitor, PassResult } from '../layout/pass';
import { sharedArray } from '../shared-array';

/**
 * graphology's ForceAtlas2 with the settings that it infers. It is stepped by hand, as its own worker does: the public
 * function cannot be watched or stopped, and calling it in batches would reset the speeds that it adapts.
 */
export function runForceAtlas2(
  input: PassInput & { positions: Positions },
  iterations: number,
  monitor: PassMonitor,
): Omit<PassResult, 'forces'> {
  const started = performance.now();
  const graph = graphologyOf(input);
  const settings = { ...defaults, ...forceAtlas2.inferSettings(graph) };
  const { nodes, edges } = helpers.graphToByteArrays(graph, () => 1);
  const read = (): Positions => positionsIn(nodes, graph.order);
  for (let done = 0; done < iterations; done++) {
    monitor.progress('ForceAtlas2', done / iterations);
    iterate(settings, nodes, edges);
    monitor.frame?.(read);
  }
  return { positions: read(), backend: 'cpu', threads: 1, seconds: (performance.now() - started) / 1000, phases: {} };
}

function graphologyOf({ adjacency, positions, pinned }: PassInput & { positions: Positions }): Graph {
  const graph = new Graph({ type: 'undirected' });
  for (let node = 0; node < adjacency.nodeCount; node++) {
    graph.addNode(node, { x: positions[2 * node], y: positions[2 * node + 1], fixed: pinned?.[node] === 1 });
    for (const neighbour of neighboursOf(adjacency, node)) if (neighbour < node) graph.addEdge(neighbour, node);
  }
  return graph;
}

/** Each node's record starts with x and y. */
function positionsIn(records: Float32Array, nodeCount: number): Positions {
  const positions = sharedArray(Float32Array, 2 * nodeCount);
  const stride = records.length / nodeCount;
  for (let node = 0; node < nodeCount; node++) {
    positions[2 * node] = records[stride * node];
    positions[2 * node + 1] = records[stride * node + 1];
  }
  return positions;
}
