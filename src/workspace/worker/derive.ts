import { originOf } from '../../core/analysis/column-origin';
import { weightedEdges } from '../../core/analysis/edge-values';
import { linksOf } from '../../core/analysis/links';
import { rowsOf } from '../../core/analysis/pick';
import type { Derivation } from '../../core/document/derivation';
import type { GraphDocument } from '../../core/document/document';
import { testAgainstChance } from '../../core/groups/chance';
import { groupsOf } from '../../core/groups/groups';
import { kindsOf } from '../../core/groups/kinds';
import { MOST_PROJECTED, projectionSize as sizeAt, sizeWithin } from '../../core/groups/projection';
import type { Graph } from '../../core/graph/graph';
import type { Monitor } from '../../core/monitor';
import { collapsedDocument, projectedDocument } from '../../engine/derived-documents';
import { nodeColumnNamed, nodesOfKind } from '../../engine/derived-graphs';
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
  { graph, shown, minShared, ...kind }: FilteredGraph & Input<'projectionSize'>,
  monitor: Monitor,
): Result<'projectionSize'> {
  const marks = nodesOfKind(graph, kind);
  const chosen = rowsOf(shown.nodes ? Uint8Array.from(shown.nodes, (node) => marks[node]) : marks);
  const size = minShared
    ? sizeAt(shown.adjacency, chosen, minShared, monitor)
    : sizeWithin(shown.adjacency, chosen, COMFORTABLE_EDGES, monitor);
  const unlimited = size.minShared === 1 ? size : sizeAt(shown.adjacency, chosen, 1, monitor);
  return { ...size, fits: size.edges <= MOST_PROJECTED, unlimited };
}

/** With the weights and the resolution that found them. */
export function testCommunities(
  { graph, shown, column: name }: FilteredGraph & Input<'testCommunities'>,
  monitor: Monitor,
): Result<'testCommunities'> {
  const parameters = originOf(nodeColumnNamed(graph, name))?.parameters;
  const { weight, resolution } = (parameters ?? {}) as { weight?: string; resolution?: number };
  const part = shownGraph(shown, graph);
  const quiet: Monitor = { progress: (_, fraction) => monitor.progress('Rewiring', fraction), notice: () => {} };
  const links = weight ? linksOf(weightedEdges(part, { weight }, 'notNegative', quiet), 'both') : shown.adjacency;
  return testAgainstChance(links, groupsOf(nodeColumnNamed(part, name)).ofNode, quiet, resolution);
}
