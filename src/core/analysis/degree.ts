import type { Column } from '../graph/columns';
import { isDirected, type Graph } from '../graph/graph';
import { originOf } from './column-origin';

/** The ends at which each kind of degree counts an edge. */
const ENDS = { degree: ['sources', 'targets'], inDegree: ['targets'], outDegree: ['sources'] } as const;

type DegreeKind = keyof typeof ENDS;

/**
 * Counts edges as the file gave them: repeats count, and a loop counts twice. In- and out-degree count only directed
 * edges. `mask` is 1 for the edges to count.
 */
export function degrees(graph: Graph, kind: DegreeKind = 'degree', mask?: Uint8Array): Uint32Array {
  const counts = new Uint32Array(graph.nodeCount);
  const countsAll = kind === 'degree';
  for (const end of ENDS[kind]) {
    const ends = graph[end];
    for (let edge = 0; edge < ends.length; edge++) {
      if (countsAll || isDirected(graph, edge)) counts[ends[edge]] += mask ? mask[edge] : 1;
    }
  }
  return counts;
}

/** Whether a filter on this analysis's column counts anew among what the filters above it leave. */
export function isDegreeKind(analysis: string | undefined): analysis is DegreeKind {
  return analysis !== undefined && Object.hasOwn(ENDS, analysis);
}

/** A column as a filter reads it: degrees are counted among the edges that are left, and any other is as it is. */
export function countedAmong(graph: Graph, column: Column, left: { edges: Uint8Array } | undefined): Column {
  const kind = originOf(column)?.analysis;
  if (!isDegreeKind(kind)) return column;
  return { name: column.name, type: 'integer', values: new Float64Array(degrees(graph, kind, left?.edges)) };
}
