import Graphology from 'graphology';
import { isDirected } from '../../../src/core/graph/graph';
import { GraphBuilder } from '../../../src/core/graph/graph-builder';

/** `nodes` maps each id to its attributes, and an edge is `[source, target, attributes]`. */
export function graphFrom(nodes, edges = []) {
  const builder = new GraphBuilder();
  const describe = (items, row, attributes = {}) =>
    Object.entries(attributes).forEach(([name, value]) => items.column(name).set(row, value));
  for (const [id, attributes] of Array.isArray(nodes) ? nodes : Object.entries(nodes)) {
    describe(builder.nodes, builder.ids.add(id), attributes);
  }
  for (const [source, target, attributes] of edges) {
    describe(builder.edges, builder.addEdge(builder.ids.add(source), builder.ids.add(target)), attributes);
  }
  return builder.finish();
}

/** Nodes are keyed by index. A simple graph drops loops, repeats and directions. */
export function graphologyOf(graph, simple) {
  const copy = new Graphology(simple ? { type: 'undirected' } : { multi: true });
  for (let node = 0; node < graph.nodeCount; node++) copy.addNode(node);
  graph.sources.forEach((source, edge) => {
    const target = graph.targets[edge];
    if (!simple) copy[isDirected(graph, edge) ? 'addDirectedEdge' : 'addUndirectedEdge'](source, target);
    else if (source !== target) copy.mergeEdge(source, target);
  });
  return copy;
}
