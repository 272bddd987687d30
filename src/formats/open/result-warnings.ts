import type { Graph } from '../../core/graph/graph';
import { toChange } from '../tables/guess/guess-notices';
import { countIds, hasId } from './matching';
import type { PartGraph } from './read-parts';

/** Fewer edges than this may have no node in common by chance. */
const TELLING_EDGES = 10;
const CHECK_ENDS = `The wrong columns may have been taken for the ends. ${toChange('--column source=NAME --column target=NAME')}`;

function nodesThat(count: number, one: string, many: string): string {
  return count === 1 ? `One node ${one}` : `${count.toLocaleString('en')} nodes ${many}`;
}

/** A graph that is hardly what anyone would keep in a file. */
function shapeWarning({ graph, plan, isNodeTable }: PartGraph): string | undefined {
  const { nodeCount, edgeCount, sources, targets } = graph;
  if (!plan || isNodeTable) return undefined;
  if (edgeCount === 0) return `No row gave an edge. ${nodeCount > 0 ? CHECK_ENDS : ''}`.trim();
  if (nodeCount === 1) return `The graph has only one node. ${CHECK_ENDS}`;
  if (sources.every((source, edge) => source === targets[edge])) return `Every edge is a loop. ${CHECK_ENDS}`;
  if (edgeCount < TELLING_EDGES || plan.names.length < 3 || plan.kind !== 'edges') return undefined;
  if (nodeCount === 2 * edgeCount) return `No two edges share a node. ${CHECK_ENDS}`;
  const isStar = [sources, targets].some((ends) => ends.every((end) => end === ends[0]));
  return isStar ? `Every edge has the same node at one end. ${CHECK_ENDS}` : undefined;
}

function joinWarnings(parts: readonly PartGraph[], graph: Graph): string[] {
  const tables = parts.filter((part) => part.isNodeTable);
  const others = parts.filter((part) => !part.isNodeTable);
  if (others.length === 0) {
    const isGuess = tables.some(({ evidence }) => evidence === 'shape');
    const advice = isGuess ? ', or say with --table-kind edges that its rows are edges' : '';
    return [`This is a node table, so there are no edges. Open it together with an edge table to have them${advice}.`];
  }
  const apart = (part: PartGraph, from: readonly PartGraph[]): boolean =>
    part.graph.nodeCount > 0 &&
    countIds(part.graph, (id) => from.some((other) => other !== part && hasId(other.graph, id))) === 0;
  const isOnePair = tables.length === 1 && others.length === 1;
  const isDisjoint = graph.nodeCount === parts.reduce((sum, part) => sum + part.graph.nodeCount, 0);
  const unjoined = tables.filter((table) => (isOnePair ? isDisjoint : apart(table, others)));
  const warnings = [
    ...unjoined.map(
      ({ name }) =>
        `No id in ${name} is a node of the edges, so the tables do not join. Check which column holds the ids. ${toChange('--column id=NAME')}`,
    ),
    ...(others.length > 1 ? others.filter((part) => apart(part, parts)) : []).map(
      ({ name }) => `${name} shares no node with the other files.`,
    ),
  ];
  if (tables.length === 0 || unjoined.length === tables.length) return warnings;
  const listedIn = (id: string): boolean => tables.some((table) => hasId(table.graph, id));
  const unlisted =
    tables.length === 1 ? graph.nodeCount - tables[0].graph.nodeCount : countIds(graph, (id) => !listedIn(id));
  const where = tables.length === 1 ? tables[0].name : 'any node table';
  return unlisted === 0
    ? warnings
    : [...warnings, `${nodesThat(unlisted, 'is', 'are')} not in ${where}, and came with the edges.`];
}

function positionWarnings({ positions = new Float32Array(0) }: Graph): string[] {
  let unplaced = 0;
  for (let at = 0; at < positions.length; at += 2) unplaced += Number(Number.isNaN(positions[at]));
  return unplaced === 0 ? [] : [`${nodesThat(unplaced, 'has', 'have')} no position, though others do.`];
}

/** What only the whole result shows to be suspect. `graph` is the parts joined, with their ids as they are. */
export function resultWarnings(parts: readonly PartGraph[], graph: Graph): string[] {
  const shapes = parts.flatMap((part) => {
    const warning = shapeWarning(part);
    return !warning ? [] : parts.length > 1 ? `${part.name}: ${warning}` : warning;
  });
  return [...shapes, ...joinWarnings(parts, graph), ...positionWarnings(graph)];
}
