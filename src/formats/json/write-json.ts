import { valueAt } from '../../core/graph/columns';
import { isDirected, type Graph } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import type { Monitor } from '../../core/monitor';
import { uniqueEdgeIds, type OutputAttribute } from '../output/attributes';
import { edgeAttributes, nodeAttributes } from '../output/look-attributes';
import { withSizesInPositionUnit } from '../output/size-unit';
import { reportRow, type WriterInput } from '../output/writer';

/** JSON has no infinity, but this is valid and parses as one. */
const INFINITY = '1e999';

/** graphology's serialisation, with one node or edge on each line. */
export function* writeJson(input: WriterInput, monitor: Monitor): Generator<string> {
  const graph = withSizesInPositionUnit(input);
  const edgeIds = uniqueEdgeIds(graph);
  const ofNode = attributesWriter(nodeAttributes(graph, 'css'));
  const ofEdge = attributesWriter(edgeAttributes(graph, 'css', edgeIds));
  const key = (node: number): string => JSON.stringify(idAt(graph.ids, node));
  const rows = graph.nodeCount + graph.edgeCount;
  const type = typeof graph.directed !== 'boolean' ? 'mixed' : graph.directed ? 'directed' : 'undirected';
  yield `{"options":${JSON.stringify({ type, multi: hasRepeats(graph), allowSelfLoops: true })},"attributes":{},"nodes":[`;
  for (let node = 0; node < graph.nodeCount; node++) {
    reportRow(monitor, node, rows);
    yield `${node === 0 ? '' : ','}\n{"key":${key(node)},"attributes":${ofNode(node)}}`;
  }
  yield '\n],"edges":[';
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    reportRow(monitor, graph.nodeCount + edge, rows);
    const id = edgeIds && valueAt(edgeIds, edge);
    const identity = id === undefined ? '' : `"key":${JSON.stringify(id)},`;
    const ends = `"source":${key(graph.sources[edge])},"target":${key(graph.targets[edge])}`;
    const direction = type === 'mixed' && !isDirected(graph, edge) ? ',"undirected":true' : '';
    yield `${edge === 0 ? '' : ','}\n{${identity}${ends}${direction},"attributes":${ofEdge(edge)}}`;
  }
  yield '\n]}\n';
}

function attributesWriter(attributes: OutputAttribute[]): (row: number) => string {
  const names = attributes.map(({ name }) => JSON.stringify(name));
  return (row) => {
    let members = '';
    for (let i = 0; i < attributes.length; i++) {
      const value = attributes[i].at(row);
      if (value !== undefined) members += `${members === '' ? '' : ','}${names[i]}:${spelled(value, attributes[i])}`;
    }
    return `{${members}}`;
  };
}

function spelled(value: string, { type }: OutputAttribute): string {
  if (type === 'string') return JSON.stringify(value);
  return type === 'double' ? value.replace('Infinity', INFINITY) : value;
}

/** graphology refuses repeats unless told of them, and many of its algorithms refuse a graph that allows them. */
function hasRepeats(graph: Graph): boolean {
  const { sources, targets, nodeCount } = graph;
  const pairs = new Float64Array(graph.edgeCount);
  for (let edge = 0; edge < pairs.length; edge++) {
    const directed = isDirected(graph, edge);
    const first = directed ? sources[edge] : Math.min(sources[edge], targets[edge]);
    pairs[edge] = 2 * (first * nodeCount + (sources[edge] + targets[edge] - first)) + Number(directed);
  }
  return pairs.sort().some((pair, index) => index > 0 && pair === pairs[index - 1]);
}
