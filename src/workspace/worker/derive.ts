import { degrees } from '../../core/analysis/degree';
import { rowsOf } from '../../core/analysis/pick';
import type { Derivation } from '../../core/document/derivation';
import type { GraphDocument } from '../../core/document/document';
import { leadersOf } from '../../core/groups/groups';
import { kindsOf } from '../../core/groups/kinds';
import { MOST_PROJECTED, projectionSize as sizeAt, sizeWithin } from '../../core/groups/projection';
import type { Graph } from '../../core/graph/graph';
import type { Monitor } from '../../core/monitor';
import { chanceTestOf } from '../../engine/chance-test';
import { collapsedDocument, projectedDocument } from '../../engine/derived-documents';
import { nodesOfKind } from '../../engine/derived-graphs';
import { nodeLabel } from '../../engine/names';
import { shownGraph } from '../../engine/visible-graph';
import type { Input, Result } from '../protocol';
import type { FilteredGraph } from './node-queries';

/** A projection with no more edges than this is laid out in seconds. */
const COMFORTABLE_EDGES = 3_000_000;

/** The document comes back without its source, of which the caller has the original and needs no copy. */
export function derive(
  { source, step, present }: { source: GraphDocument; step: Derivation; present?: GraphDocument },
  monitor: Monitor,
): GraphDocument {
  const derived =
    step.kind === 'collapse'
      ? collapsedDocument(source, step, monitor, present)
      : projectedDocument(source, step, monitor);
  return { ...derived, source: undefined };
}

export function nodeKinds({ graph }: { graph: Graph }): Result<'nodeKinds'> {
  return kindsOf(graph);
}

export function projectionSize(
  { graph, shown, label, minShared, withStrays, ...kind }: FilteredGraph & Input<'projectionSize'>,
  monitor: Monitor,
): Result<'projectionSize'> {
  const part = shownGraph(shown, graph);
  const { nodes, strays } = nodesOfKind(part, kind, withStrays);
  const chosen = rowsOf(nodes);
  const size = minShared
    ? sizeAt(shown.adjacency, chosen, minShared, monitor)
    : sizeWithin(shown.adjacency, chosen, COMFORTABLE_EDGES, monitor);
  const unlimited = size.minShared === 1 ? size : sizeAt(shown.adjacency, chosen, 1, monitor);
  const [first] = leadersOf(strays, degrees(part), 1).map((node) => nodeLabel(part, node, label));
  return {
    ...size,
    fits: size.edges <= MOST_PROJECTED,
    unlimited,
    strays: first === undefined ? undefined : { count: strays.length, first },
  };
}

export function testCommunities(
  { graph, shown, column }: FilteredGraph & Input<'testCommunities'>,
  monitor: Monitor,
): Result<'testCommunities'> {
  return chanceTestOf(graph, shown, column, monitor);
}
