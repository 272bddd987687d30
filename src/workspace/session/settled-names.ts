import { findColumn } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { numbersGroups } from '../../core/scene/build/group-names';
import type { Session } from './session';

/** By the rule for labels and the column. */
const settled = new WeakMap<Graph, Map<string, Promise<Graph>>>();

/**
 * The document's graph, with the names of this column's groups filled in as though the user had given them. Naming reads
 * thousands of labels, which is too slow for each move of a filter.
 */
export async function withNamesSettled({ document, jobs }: Session, name: string | undefined): Promise<Graph> {
  const { graph, appearance } = document;
  const column = name === undefined ? undefined : findColumn(graph.nodeColumns, name);
  if (!column || !numbersGroups(column)) return graph;
  const { label } = appearance.nodes;
  const known = settled.get(graph) ?? new Map<string, Promise<Graph>>();
  const key = JSON.stringify([label, name]);
  const named =
    known.get(key) ??
    jobs.viewQueue.run('groupNames', { graph, label, column: column.name }).then((names) => ({
      ...graph,
      nodeColumns: graph.nodeColumns.map((each) => (each === column ? { ...column, names } : each)),
    }));
  settled.set(graph, known.set(key, named));
  named.catch(() => known.delete(key));
  return named;
}

/** The same for the column that colours the nodes. */
export function withColouredNamesSettled(session: Session): Promise<Graph> {
  const { colour } = session.document.appearance.nodes;
  return withNamesSettled(session, colour.kind === 'category' ? colour.column : undefined);
}
