import { InputError } from '../../core/errors';
import { findColumn, valueAt } from '../../core/graph/columns';
import { isDirected, LABEL } from '../../core/graph/graph';
import { idAt } from '../../core/graph/ids';
import type { ImportOptions, PreviewOutcome } from '../../core/graph/import-options';
import { unmonitored } from '../../core/monitor';
import { openFiles, type OpenedFiles } from './open-files';

const SHOWN_EDGES = 4;
const SHOWN_LENGTH = 60;
/** A trial is given up after this many chunks, some 60 MB, which only a large archive or graph file takes. */
const MOST_CHUNKS = 240;

class TooLong extends Error {}

function outcomeOf({ graph, isPartial, notices }: OpenedFiles): PreviewOutcome {
  const { nodeCount, edgeCount, sources, targets } = graph;
  const labels = findColumn(graph.nodeColumns, LABEL);
  const nameOf = (node: number): string =>
    String((labels && valueAt(labels, node)) ?? idAt(graph.ids, node)).slice(0, SHOWN_LENGTH);
  const edges = Array.from({ length: Math.min(SHOWN_EDGES, edgeCount) }, (_, edge) => ({
    source: nameOf(sources[edge]),
    target: nameOf(targets[edge]),
    directed: isDirected(graph, edge),
  }));
  return { nodeCount, edgeCount, isPartial, edges, notices };
}

/** What opening the files would give and with which options, or why it would fail, as far as their tops show. */
export async function tryOpening(
  paths: readonly string[],
  options: ImportOptions,
): Promise<{ options: ImportOptions; outcome?: PreviewOutcome; problem?: string }> {
  let chunks = 0;
  const progress = (): void => {
    if (++chunks > MOST_CHUNKS) throw new TooLong();
  };
  try {
    const opened = await openFiles(paths, options, { ...unmonitored, progress }, true);
    return { options: opened.options, outcome: outcomeOf(opened) };
  } catch (error) {
    if (error instanceof InputError) return { options, problem: error.message };
    if (error instanceof TooLong) return { options };
    throw error;
  }
}
