import { ANALYSES, ANALYSIS_NAMES } from '../../core/analysis/analysis-table';
import { originOf } from '../../core/analysis/column-origin';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Adjacency } from '../../core/graph/adjacency';
import { findColumn, type Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { filtersFor, withComputedColumn } from '../../engine/analyses';
import { warnOfChance } from '../../engine/chance-test';
import { analyseShown } from '../../engine/shown-analyses';
import { visibleGraphOf } from '../../engine/visible-graph';
import { analysisOwnerOf } from '../flags/output-flags';
import { valuesFor } from '../flags/parameter-flags';
import { terminal } from '../terminal/terminal';

/**
 * Finds the node attribute that the user means, in any case, and works it out if it is an analysis that the graph lacks.
 * With `renew`, one that an analysis made is worked out again. `adjacency` is that of the whole graph.
 */
export function withAttribute(
  document: GraphDocument,
  name: string,
  { flags, adjacency, renew }: { flags: object & { threads?: number }; adjacency?: () => Adjacency; renew?: boolean },
): { document: GraphDocument; column: Column } {
  const { graph } = document;
  const analysis = ANALYSIS_NAMES.find((key) => bare(ANALYSES[key].column) === bare(name));
  const called = analysis ? ANALYSES[analysis].column : name;
  const present = findColumn(graph.nodeColumns, name) ?? columnCalled(graph.nodeColumns, called, !analysis);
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
      `The graph has no directed edges, so it has no ${called}. Give --directed to read it as directed.`,
    );
  }
  const given = valuesFor(analysisOwnerOf(analysis), flags);
  const parameters = given.weight ? { ...given, weight: edgeColumnCalled(graph, String(given.weight)).name } : given;
  const filters = filtersFor(analysis, document).filter(({ enabled }) => enabled);
  const shown =
    adjacency && filters.length === 0 ? { adjacency: adjacency() } : visibleGraphOf(graph, filters, terminal);
  const column = analyseShown({ name: analysis, parameters, graph, shown, threads: flags.threads }, terminal);
  const { estimate } = column.origin;
  if (estimate)
    terminal.notice(`The ${called} is estimated ${estimate}. --exact works it out in full, which takes far longer.`);
  const computed = withComputedColumn(document, column);
  if (renew && analysis === 'community') warnOfChance(computed.document.graph, shown, computed.column.name, terminal);
  return computed;
}

export function edgeColumnCalled({ edgeColumns }: Graph, name: string): Column {
  const column = columnCalled(edgeColumns, name);
  if (column) return column;
  const others = edgeColumns.length > 0 ? ` Choose from ${edgeColumns.map((own) => own.name).join(', ')}.` : '';
  throw new InputError(`The edges have no attribute "${name}".${others}`);
}

/** In any case and, if `loosely`, with any punctuation, so that "rating" finds "#rating". */
function columnCalled(columns: readonly Column[], name: string, loosely = true): Column | undefined {
  const like = (fold: (text: string) => string): Column | undefined =>
    columns.find((own) => fold(own.name) === fold(name));
  return findColumn(columns, name) ?? like((text) => text.toLowerCase()) ?? (loosely ? like(bare) : undefined);
}

function bare(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || name;
}
