import { ANALYSES, type AnalysisName } from '../core/analysis/analysis-table';
import { originOf, type ComputedColumn } from '../core/analysis/column-origin';
import { isDegreeKind } from '../core/analysis/degree';
import type { Filter } from '../core/analysis/filter';
import type { GraphDocument } from '../core/document/document';
import { findColumn, isNumeric, type Column } from '../core/graph/columns';
import type { ColourRule } from '../core/scene/model/appearance';
import { DEFAULT_RAMP } from '../core/scene/colour/palettes';
import { withNodeColour, withNodeColumn } from './edits';

/**
 * The filters under which an analysis runs: all but those on its own column, which would otherwise cut deeper with every
 * run. A degree filter counts for itself and never reads the column, so it stays.
 */
export function filtersFor(analysis: string, { graph, filters }: Pick<GraphDocument, 'graph' | 'filters'>): Filter[] {
  const own = isDegreeKind(analysis) ? undefined : columnMadeBy(analysis, graph.nodeColumns);
  return filters.filter((filter) => !('column' in filter && filter.subject === 'nodes' && filter.column === own?.name));
}

function columnMadeBy(analysis: string, columns: readonly Column[]): Column | undefined {
  return columns.find((column) => originOf(column)?.analysis === analysis);
}

/** Renews the column that this analysis made before, or adds one. It never replaces what the file brought. */
export function withComputedColumn(
  document: GraphDocument,
  computed: ComputedColumn,
): { document: GraphDocument; column: ComputedColumn } {
  const column = { ...computed, name: nameFor(computed, document.graph.nodeColumns) };
  return { document: withNodeColumn(document, column), column };
}

function nameFor(computed: ComputedColumn, columns: readonly Column[]): string {
  const earlier = columnMadeBy(computed.origin.analysis, columns);
  if (earlier) return earlier.name;
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? computed.name : `${computed.name} ${copy}`;
    const taken = findColumn(columns, name);
    // One with these very values was made by us, before columns held their origin or before an export.
    if (!taken || hasValuesOf(taken, computed)) return name;
  }
}

/** Puts exact values in place of a first estimate, under whatever name that has by now. */
export function withEstimateReplaced(
  document: GraphDocument,
  estimate: ComputedColumn,
  exact: ComputedColumn,
): GraphDocument {
  const column = document.graph.nodeColumns.find((own) => isNumeric(own) && own.values === estimate.values);
  return column ? withNodeColumn(document, { ...exact, name: column.name }) : document;
}

function hasValuesOf(column: Column, { values }: ComputedColumn): boolean {
  return isNumeric(column) && column.values.every((value, row) => Object.is(value, values[row]));
}

export function colourRuleOf({ name: column, origin }: ComputedColumn): ColourRule {
  // The low values are the ones to notice.
  if (origin.analysis === 'preservation') return { kind: 'ramp', column, palette: 'red-blue' };
  const isCategory = ANALYSES[origin.analysis as AnalysisName].scale === 'category';
  return isCategory ? { kind: 'category', column } : { kind: 'ramp', column, palette: DEFAULT_RAMP };
}

export function withSizesBy(document: GraphDocument, column: string): GraphDocument {
  const { appearance } = document;
  const size = { kind: 'column', column, scale: appearance.nodes.size.scale } as const;
  return { ...document, appearance: { ...appearance, nodes: { ...appearance.nodes, size } } };
}

/** Whether neither the file nor the user has said how to colour the nodes. */
export function wantsCommunities({ appearance }: GraphDocument): boolean {
  return appearance.nodes.colour.kind === 'auto';
}

/** Adds the column unless one has its name, and colours by it unless the colours are already chosen. */
export function withCommunities(document: GraphDocument, column: Column): GraphDocument {
  const added = findColumn(document.graph.nodeColumns, column.name) ? document : withNodeColumn(document, column);
  return wantsCommunities(added) ? withNodeColour(added, { kind: 'category', column: column.name }) : added;
}
