import type { AttributeBuilder } from './attribute-builder';
import { valueAt, type Column } from './columns';
import { exactCoordinate } from './coordinates';
import { isDirected, type Colours, type Graph } from './graph';
import { GraphBuilder } from './graph-builder';
import { idAt } from './ids';

function copyColumns(columns: readonly Column[], into: AttributeBuilder, rows: Uint32Array): void {
  for (const column of columns) {
    const joined = into.column(column.name);
    for (let row = 0; row < rows.length; row++) {
      const value = valueAt(column, row);
      if (value === undefined) continue;
      if (column.type === 'json') joined.setJson(rows[row], String(value));
      else joined.set(rows[row], value);
    }
  }
}

function copyLook(
  colours: Colours | undefined,
  sizes: Float32Array | undefined,
  into: AttributeBuilder,
  rows: Uint32Array,
): void {
  colours?.forEach((colour, row) => colour !== 0 && into.setColour(rows[row], colour));
  sizes?.forEach((size, row) => into.setSize(rows[row], size));
}

/** Returns the joined graph's node for each of this one's. */
function addNodes(builder: GraphBuilder, graph: Graph): Uint32Array {
  const { ids, positions } = graph;
  const coordinateAt = (at: number): number => exactCoordinate(graph, at) ?? positions![at];
  const nodes = new Uint32Array(graph.nodeCount);
  for (let node = 0; node < nodes.length; node++) {
    nodes[node] = builder.ids.add(idAt(ids, node));
    if (positions) builder.setPosition(nodes[node], coordinateAt(2 * node), coordinateAt(2 * node + 1));
  }
  copyColumns(graph.nodeColumns, builder.nodes, nodes);
  copyLook(graph.nodeColours, graph.nodeSizes, builder.nodes, nodes);
  return nodes;
}

/** One graph with the edges of all, in which equal ids are one node. Where two give a value, the later one holds. */
export function joinGraphs(graphs: readonly Graph[]): Graph {
  const builder = new GraphBuilder();
  const withEdges = graphs.filter((graph) => graph.edgeCount > 0);
  builder.expectEdges(withEdges.reduce((sum, graph) => sum + graph.edgeCount, 0));
  for (const graph of graphs) {
    const nodes = addNodes(builder, graph);
    const first = builder.edgeCount;
    const { sources, targets } = graph;
    for (let edge = 0; edge < graph.edgeCount; edge++) builder.addEdge(nodes[sources[edge]], nodes[targets[edge]]);
    if (withEdges.length < 2) continue;
    const edges = sources.map((_, edge) => first + edge);
    edges.forEach((joined, edge) => builder.setDirected(joined, isDirected(graph, edge)));
    copyColumns(graph.edgeColumns, builder.edges, edges);
    copyLook(graph.edgeColours, graph.edgeSizes, builder.edges, edges);
  }
  if (withEdges.length !== 1) return builder.finish();
  const { directed, edgeColumns, edgeColours, edgeSizes } = withEdges[0];
  return { ...builder.finish(), directed, edgeColumns, edgeColours, edgeSizes };
}
