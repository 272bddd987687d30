import { analyse, ANALYSES, ANALYSIS_NAMES } from '../../core/analysis/analysis-table';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Adjacency } from '../../core/graph/adjacency';
import { findColumn, type Column } from '../../core/graph/columns';
import { withNodeColumn } from '../../engine/edits';
import { terminal } from '../terminal/terminal';

/** Finds the node attribute that the user means, in any case, and works it out if it is an analysis that the graph lacks. */
export function withAttribute(
  document: GraphDocument,
  name: string,
  adjacency: () => Adjacency,
): { document: GraphDocument; column: Column } {
  const { graph } = document;
  const lower = name.toLowerCase();
  const present =
    findColumn(graph.nodeColumns, name) ?? graph.nodeColumns.find((own) => own.name.toLowerCase() === lower);
  if (present) return { document, column: present };
  const analysis = ANALYSIS_NAMES.find((key) => ANALYSES[key].column === lower);
  if (!analysis) {
    const names = new Set([
      ...graph.nodeColumns.map((own) => own.name),
      ...ANALYSIS_NAMES.map((key) => ANALYSES[key].column),
    ]);
    throw new InputError(`The nodes have no attribute "${name}". Choose from ${[...names].join(', ')}.`);
  }
  if (ANALYSES[analysis].needsDirection && graph.directed === false) {
    throw new InputError(
      `The graph has no directed edges, so it has no ${lower}. Give --directed to read it as directed.`,
    );
  }
  const column = analyse(analysis, graph, adjacency(), terminal);
  return { document: withNodeColumn(document, column), column };
}
