import { analyse, ANALYSES, ANALYSIS_NAMES } from '../../core/analysis/analysis-table';
import { originOf } from '../../core/analysis/column-origin';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Adjacency } from '../../core/graph/adjacency';
import { findColumn, type Column } from '../../core/graph/columns';
import { withComputedColumn } from '../../engine/analyses';
import { analysisOwnerOf, type OutputFlags } from '../flags/output-flags';
import { valuesFor } from '../flags/parameter-flags';
import { terminal } from '../terminal/terminal';

/**
 * Finds the node attribute that the user means, in any case, and works it out if it is an analysis that the graph lacks.
 * With `renew`, one that an analysis made is worked out again.
 */
export function withAttribute(
  document: GraphDocument,
  name: string,
  { flags, adjacency, renew }: { flags: OutputFlags; adjacency: () => Adjacency; renew?: boolean },
): { document: GraphDocument; column: Column } {
  const { graph } = document;
  const lower = name.toLowerCase();
  const present =
    findColumn(graph.nodeColumns, name) ?? graph.nodeColumns.find((own) => own.name.toLowerCase() === lower);
  const analysis = ANALYSIS_NAMES.find((key) => ANALYSES[key].column === lower);
  const isComputed = graph.nodeColumns.some((own) => analysis && originOf(own)?.analysis === analysis);
  if (present && !(renew && isComputed)) return { document, column: present };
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
  const values = valuesFor(analysisOwnerOf(analysis), flags);
  return withComputedColumn(document, analyse(analysis, graph, adjacency(), terminal, values));
}
