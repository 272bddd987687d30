import type { Graph } from '../../core/graph/graph';
import { nodeFinder } from '../../core/graph/id-builder';
import { idAt } from '../../core/graph/ids';
import type { IdSpace } from '../tables/guess/modes';
import type { PartGraph } from './read-parts';

const finders = new WeakMap<Graph, (id: string) => number>();

/** The spaces that a part's ids are in, if any. */
export function spacesOf({ plan }: PartGraph): readonly IdSpace[] {
  return plan?.endSpaces ?? (plan?.idSpace ? [plan.idSpace] : []);
}

export function hasId(graph: Graph, id: string): boolean {
  if (!finders.has(graph)) finders.set(graph, nodeFinder(graph));
  return finders.get(graph)!(id) >= 0;
}

/** Whether a part has a node that a cell of another table could mean. */
export function hasNode(part: PartGraph, id: string): boolean {
  return hasId(part.graph, id) || spacesOf(part).some(({ prefix }) => hasId(part.graph, prefix + id));
}

export function countIds({ ids, nodeCount }: Graph, test: (id: string) => boolean): number {
  let count = 0;
  for (let node = 0; node < nodeCount; node++) if (test(idAt(ids, node))) count++;
  return count;
}

/** From 0 to 1: the nodes that two parts have in common, as a share of the smaller's. */
export function sharedShare(part: PartGraph, other: PartGraph): number {
  const common = countIds(part.graph, (id) => hasNode(other, id));
  return common === 0 ? 0 : common / Math.min(part.graph.nodeCount, other.graph.nodeCount);
}

/** "edges" for data.zip/tables/edges.csv. */
export function stemOf({ name }: PartGraph): string {
  return name.replace(/.*\//, '').replace(/\..*/, '');
}
