import type { GraphDocument } from '../../core/document/document';
import { gatherPairs } from '../../core/editing/column-rows';
import { allKept, withEdgesCombined, withNodesCombined, type Combined, type Fates } from '../../core/editing/combine';
import { duplicateNodes, repeatedEdges } from '../../core/editing/duplicates';
import { InputError } from '../../core/errors';
import { findColumn, isNumeric } from '../../core/graph/columns';
import { WEIGHT, type Graph } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import { sharedArray } from '../../core/shared-array';
import { checkNodes } from '../edits';
import { nodeLabel } from '../names';
import { withGraphChanged } from '../renumber-document';
import { columnIn } from './column-edits';
import { countOf, quotedList, type Edited, type EditOf } from './edit';
import { rowsOfItems } from './items';

/** A node that takes others in stays where it is. */
function withNodesOf(document: GraphDocument, { kept, newIndexOf }: Combined, graph: Graph): GraphDocument {
  return withGraphChanged(document, graph, newIndexOf, (before) => gatherPairs(Float32Array, before, kept));
}

export function deleteItems(document: GraphDocument, { subject, items }: EditOf<'delete'>): Edited {
  const { graph } = document;
  const rows = rowsOfItems(document, subject, items);
  if (rows.length === 0) return { document, summary: 'There is nothing to delete.' };
  const fates = allKept(subject === 'nodes' ? graph.nodeCount : graph.edgeCount);
  for (const row of rows) fates[row] = -1;
  const left = (subject === 'nodes' ? withNodesCombined : withEdgesCombined)(graph, fates);
  const edges = countOf(graph.edgeCount - left.graph.edgeCount, 'edge');
  if (subject === 'edges') return { document: { ...document, graph: left.graph }, summary: `${edges} deleted.` };
  const nodes = countOf(graph.nodeCount - left.graph.nodeCount, 'node');
  return { document: withNodesOf(document, left, left.graph), summary: `${nodes} and ${edges} deleted.` };
}

export function mergeNodes(document: GraphDocument, { nodes, combineEdges }: EditOf<'merge-nodes'>): Edited {
  checkNodes(document, nodes);
  if (new Set(nodes).size < 2) throw new InputError('Choose two or more nodes to merge.');
  const fates = allKept(document.graph.nodeCount);
  for (const node of nodes) fates[node] = nodes[0];
  return merged(document, fates, combineEdges);
}

export function mergeDuplicates(document: GraphDocument, edit: EditOf<'merge-duplicates'>): Edited {
  const { graph } = document;
  const column = edit.column === undefined ? undefined : columnIn(graph, 'nodes', edit.column);
  return merged(document, duplicateNodes(graph, column, edit.loosely), edit.combineEdges);
}

function merged(document: GraphDocument, fates: Fates, combineEdges: boolean): Edited {
  const { graph, appearance } = document;
  const first = fates.findIndex((fate, node) => fate !== node);
  if (first < 0) return { document, summary: 'No two nodes are alike in this.' };
  const nodes = withNodesCombined(graph, fates);
  const grown = new Uint8Array(nodes.graph.nodeCount);
  fates.forEach((fate, node) => fate !== node && (grown[nodes.newIndexOf[node]] = 1));
  const edges = combineEdges ? withEdgesCombined(nodes.graph, repeatedEdges(nodes.graph, grown)) : undefined;
  const left = edges?.graph ?? nodes.graph;
  const takers = grown.reduce((sum, mark) => sum + mark, 0);
  const [from, into] = [first, fates[first]].map((node) => {
    const label = nodeLabel(graph, node, appearance.nodes.label);
    return label === nodeLabel(graph, fates[first] + first - node, appearance.nodes.label)
      ? `${label} (${idAt(graph.ids, node)})`
      : label;
  });
  const example = takers > 1 ? `${takers.toLocaleString('en')}, such as "${from}" and "${into}"` : `"${into}"`;
  const summary = [
    `${countOf(graph.nodeCount - left.nodeCount + takers, 'node')} merged into ${example}.`,
    graph.edgeCount > nodes.graph.edgeCount &&
      `${countOf(graph.edgeCount - nodes.graph.edgeCount, 'edge')} between them dropped.`,
    nodes.graph.edgeCount > left.edgeCount &&
      `${countOf(nodes.graph.edgeCount - left.edgeCount, 'repeated edge')} combined.`,
  ];
  const loss = [conflictText('node that stays', nodes), edges && conflictText('first edge', edges)]
    .filter(Boolean)
    .join(' ');
  return {
    document: withNodesOf(document, nodes, left),
    summary: summary.filter(Boolean).join(' '),
    loss: loss || undefined,
  };
}

function conflictText(winner: string, { conflicts }: Combined): string | undefined {
  return conflicts.length > 0
    ? `Where they differ in ${quotedList(conflicts)}, the value of the ${winner} is kept.`
    : undefined;
}

/** With no weights, the edges get some, which count them. */
export function mergeRepeatedEdges(document: GraphDocument): Edited {
  const { graph } = document;
  const fates = repeatedEdges(graph);
  if (fates.every((fate, edge) => fate === edge)) return { document, summary: 'No edge repeats another.' };
  const weights = findColumn(graph.edgeColumns, WEIGHT);
  const ones = { name: WEIGHT, type: 'integer', values: sharedArray(Float64Array, graph.edgeCount).fill(1) } as const;
  const left = withEdgesCombined(weights ? graph : { ...graph, edgeColumns: [...graph.edgeColumns, ones] }, fates);
  const weighing = !weights
    ? `, whose "${WEIGHT}" counts them`
    : isNumeric(weights)
      ? ', with their weights added up'
      : '';
  const summary = `${countOf(graph.edgeCount, 'edge')} merged into ${left.graph.edgeCount.toLocaleString('en')}${weighing}.`;
  return { document: { ...document, graph: left.graph }, summary, loss: conflictText('first edge', left) };
}
