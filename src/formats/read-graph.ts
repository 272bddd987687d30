import type { Graph } from '../core/graph/graph';
import type { ImportOptions } from '../core/graph/import-options';
import { unmonitored, type Monitor } from '../core/monitor';
import { openFiles } from './open/open-files';

export interface ReadResult {
  graph: Graph;
  /** The format's name. Of several files, the names of those that differ, joined by " + ". */
  format: string;
  /** The import report: what was repaired, guessed or left out. */
  notices: string[];
}

/**
 * Reads one graph from files in any format, or from standard input for the path "-". Several are joined by node id.
 * Bad input throws an `InputError`.
 */
export async function readGraph(
  paths: readonly string[],
  options: ImportOptions = {},
  monitor: Monitor = unmonitored,
): Promise<ReadResult> {
  const { graph, format, notices } = await openFiles(paths, options, monitor, false);
  return { graph, format, notices };
}
