import { valueAt } from '../../src/core/graph/columns';
import { isDirected } from '../../src/core/graph/graph';
import { idAt } from '../../src/core/graph/ids';

function attributesOf(columns, row, colours, sizes) {
  const values = columns.map((column) => [column.name, valueAt(column, row)]);
  if (colours?.[row]) values.push(['$colour', `#${Buffer.from(Uint32Array.of(colours[row]).buffer).toString('hex')}`]);
  if (sizes && !Number.isNaN(sizes[row])) values.push(['$size', sizes[row]]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** A graph as plain objects. What is not an attribute has a name that starts with $; colours are #rrggbbaa. */
export function described(graph) {
  const id = (node) => idAt(graph.ids, node);
  const nodes = Array.from({ length: graph.nodeCount }, (_, node) => {
    const $at = [...(graph.positions?.subarray(2 * node, 2 * node + 2) ?? [NaN])];
    const attributes = attributesOf(graph.nodeColumns, node, graph.nodeColours, graph.nodeSizes);
    return { $id: id(node), ...attributes, ...(Number.isNaN($at[0]) ? {} : { $at }) };
  });
  const edges = Array.from({ length: graph.edgeCount }, (_, edge) => ({
    $ends: `${id(graph.sources[edge])} ${isDirected(graph, edge) ? '->' : '--'} ${id(graph.targets[edge])}`,
    ...attributesOf(graph.edgeColumns, edge, graph.edgeColours, graph.edgeSizes),
  }));
  return { nodes, edges };
}
