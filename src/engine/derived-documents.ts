// A derived graph as a document of its own, which holds the one that it was made from as the way back.
import { pick, rowsOf } from '../core/analysis/pick';
import { pickPositions } from '../core/analysis/subgraph';
import { sourceCount, type CollapseStep, type Derivation, type ProjectStep } from '../core/document/derivation';
import type { GraphDocument } from '../core/document/document';
import { InputError } from '../core/errors';
import { adjacencyOf } from '../core/graph/adjacency';
import { findColumn, type Value } from '../core/graph/columns';
import { WEIGHT, type Graph } from '../core/graph/graph';
import { MEMBERS } from '../core/groups/collapse';
import { groupsOf, membersOf, valueOfGroup } from '../core/groups/groups';
import { placeGroups, spotOf, type Spot } from '../core/groups/placement';
import type { Monitor } from '../core/monitor';
import { colouringOf } from '../core/scene/build/colour-rules';
import { namedGroupsOf } from '../core/scene/build/group-names';
import type { ItemAppearance } from '../core/scene/model/appearance';
import { eachOrAll } from '../core/scene/model/scene';
import { sharedArray } from '../core/shared-array';
import { collapsedBy, nodeColumnNamed, projectedGraph } from './derived-graphs';
import { activeLayerOf, withGivenLayer, withLayerChanged } from './edits';
import { firstDocument, withLayerToShow } from './first-document';
import { isWaiting } from './recipes';
import { shownGraph, visibilityOf } from './visible-graph';

/** A project file nests no deeper. */
const MOST_SOURCES = 8;
const PLACED_GROUPS = 'Group centres';

/**
 * The graph of the groups that the filters leave. `present` is an earlier one of the same groups, whose places and
 * appearance are kept while groups open and close.
 */
export function collapsedDocument(
  source: GraphDocument,
  step: CollapseStep,
  monitor: Monitor,
  present?: GraphDocument,
): GraphDocument {
  const { graph: whole, appearance } = source;
  const { label, colour } = appearance.nodes;
  const visibility = visibilityOf(whole, source.filters, monitor);
  const shown = visibility && rowsOf(visibility.nodes);
  const column = nodeColumnNamed(whole, step.column);
  const options = { open: step.open, label, named: namedGroupsOf(whole, column, label) };
  const part = shownGraph({ visibility }, whole);
  const collapsed = collapsedBy(part, step.column, monitor, options);
  const { groups } = collapsed;

  // Each group keeps the colour that it has, or would have, in the whole graph.
  const rule = colour.kind === 'category' && colour.column === column.name ? colour : undefined;
  const { colours } = colouringOf(whole, rule ?? { kind: 'category', column: column.name }, {
    subject: 'nodes',
    theme: 'light',
  });
  const originals = shown ? pick(Uint32Array, shown, collapsed.originals) : collapsed.originals;
  const nodeColours = sharedArray(Uint32Array, originals.length);
  originals.forEach((node, place) => (nodeColours[place] = eachOrAll(colours, node)));

  const layer = activeLayerOf(source);
  const spots = present && spotsIn(present, step.column);
  const grouping = nodeColumnNamed(part, step.column);
  const placed = placeGroups(
    collapsed,
    groups,
    shown ? pickPositions(layer.positions, shown) : layer.positions,
    (group) => spots?.get(valueOfGroup(grouping, groups, group)),
  );

  const graph = { ...collapsed.graph, nodeColours };
  const first = derivedDocument(`${source.name} by ${column.name}`, graph, source, step);
  const counting = (items: ItemAppearance, name: string): ItemAppearance => ({
    ...items,
    size: { kind: 'column', column: name, scale: 1, counts: true },
  });
  const { nodes, edges } = first.appearance;
  const document = {
    ...first,
    appearance: present?.appearance ?? { nodes: counting(nodes, MEMBERS), edges: counting(edges, WEIGHT) },
    filters: present?.filters.filter(({ kind }) => kind !== 'neighbourhood') ?? [],
  };
  if (!present && (!placed.apart || isWaiting(layer))) return withLayerToShow(document, adjacencyOf(graph));
  const given = withGivenLayer(document, placed.positions);
  return withLayerChanged(given, activeLayerOf(given).id, { name: PLACED_GROUPS });
}

/** The projection of what the filters leave, waiting for its layout. */
export function projectedDocument(source: GraphDocument, step: ProjectStep, monitor: Monitor): GraphDocument {
  const part = shownGraph({ visibility: visibilityOf(source.graph, source.filters, monitor) }, source.graph);
  const graph = projectedGraph(part, step.column, step.value, step, monitor);
  const first = derivedDocument(`${source.name} (${step.value})`, graph, source, step);
  const nodes = { ...first.appearance.nodes, label: source.appearance.nodes.label };
  return withLayerToShow({ ...first, appearance: { ...first.appearance, nodes } }, adjacencyOf(graph));
}

function derivedDocument(name: string, graph: Graph, source: GraphDocument, step: Derivation): GraphDocument {
  if (sourceCount(source) >= MOST_SOURCES) {
    throw new InputError(
      `This graph is already ${MOST_SOURCES} steps from its file. Export it and open that to go on.`,
    );
  }
  return { ...firstDocument(name, graph), source: { document: source, step } };
}

/** Where the nodes with each value lie. */
function spotsIn(document: GraphDocument, name: string): Map<Value, Spot> | undefined {
  const column = findColumn(document.graph.nodeColumns, name);
  if (!column) return undefined;
  const [groups, { positions }] = [groupsOf(column), activeLayerOf(document)];
  return new Map(
    Array.from(groups.sizes, (_, group) => [
      valueOfGroup(column, groups, group),
      spotOf(positions, membersOf(groups, group)),
    ]),
  );
}
