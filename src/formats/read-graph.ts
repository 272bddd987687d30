import { InputError } from '../core/errors';
import type { Graph } from '../core/graph/graph';
import type { ImportOptions } from '../core/graph/import-options';
import { joinGraphs } from '../core/graph/join';
import { portion, unmonitored, type Monitor } from '../core/monitor';
import { readParts, type PartGraph } from './read-parts';

export interface ReadResult {
  graph: Graph;
  /** The format's name. Of several files, the names of those that differ, joined by " + ". */
  format: string;
  /** The import report: what was repaired, guessed or left out. */
  notices: string[];
}

function joinNotices(pieces: readonly PartGraph[], graph: Graph): string[] {
  const tables = pieces.filter((piece) => piece.isNodeTable);
  if (tables.length === pieces.length)
    return ['This is a node table, so there are no edges. Open it together with an edge table to have them.'];
  if (tables.length !== 1 || pieces.length !== 2) return [];
  const listed = tables[0].graph.nodeCount;
  const unlisted = graph.nodeCount - listed;
  if (unlisted === 0) return [];
  const isDisjoint = graph.nodeCount === pieces[0].graph.nodeCount + pieces[1].graph.nodeCount;
  if (isDisjoint) return [`No id in ${tables[0].name} is a node of the edges. Check which column holds the ids.`];
  return [
    `${unlisted === 1 ? 'One node is' : `${unlisted.toLocaleString('en')} nodes are`} not in ${tables[0].name}, and came with the edges.`,
  ];
}

function positionNotices({ positions = new Float32Array(0) }: Graph): string[] {
  let unplaced = 0;
  for (let at = 0; at < positions.length; at += 2) unplaced += Number(Number.isNaN(positions[at]));
  if (unplaced === 0) return [];
  return [
    `${unplaced === 1 ? 'One node has' : `${unplaced.toLocaleString('en')} nodes have`} no position, though others do.`,
  ];
}

/** Node tables come first, so that the order of the files does not matter; but over a graph file, their values hold. */
function joinOrder({ isNodeTable, evidence }: PartGraph): number {
  return evidence === 'format' ? 0 : isNodeTable ? 1 : 2;
}

/** Reads one graph from files in any format. Several are joined by node id. Bad input throws an `InputError`. */
export async function readGraph(
  paths: readonly string[],
  options: ImportOptions = {},
  monitor: Monitor = unmonitored,
): Promise<ReadResult> {
  if (paths.length === 0) throw new InputError('No file was given.');
  const pieces: PartGraph[] = [];
  const leftOut: string[] = [];
  for (const [at, path] of paths.entries()) {
    const file = await readParts(
      path,
      options,
      paths.length === 1,
      portion(monitor, at / paths.length, (at + 1) / paths.length),
    );
    pieces.push(...file.pieces);
    leftOut.push(...file.leftOut);
  }
  pieces.sort((a, b) => joinOrder(a) - joinOrder(b));
  const graph = pieces.length === 1 ? pieces[0].graph : joinGraphs(pieces.map((piece) => piece.graph));
  const notices = pieces.flatMap(({ name, notices }) =>
    notices.map((text) => (pieces.length > 1 ? `${name}: ${text}` : text)),
  );
  return {
    graph: options.directed === undefined ? graph : { ...graph, directed: options.directed },
    format: [...new Set(pieces.map((piece) => piece.format))].join(' + '),
    notices: [...notices, ...leftOut, ...joinNotices(pieces, graph), ...positionNotices(graph)],
  };
}
