import { ANALYSES, type AnalysisName } from '../core/analysis/analysis-table';
import { originOf, type ComputedColumn } from '../core/analysis/column-origin';
import type { GraphDocument } from '../core/document/document';
import { findColumn, isNumeric, type Column } from '../core/graph/columns';
import type { ColourRule } from '../core/scene/model/appearance';
import { DEFAULT_RAMP } from '../core/scene/colour/palettes';
import { withNodeColour, withNodeColumn } from './edits';

/** Renews the column that this analysis made before, or adds one. It never replaces what the file brought. */
export function withComputedColumn(
  document: GraphDocument,
  computed: ComputedColumn,
): { document: GraphDocument; column: ComputedColumn } {
  const column = { ...computed, name: nameFor(computed, document.graph.nodeColumns) };
  return { document: withNodeColumn(document, column), column };
}

function nameFor(computed: ComputedColumn, columns: readonly Column[]): string {
  const earlier = columns.find((column) => originOf(column)?.analysis === computed.origin.analysis);
  if (earlier) return earlier.name;
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? computed.name : `${computed.name} ${copy}`;
    const taken = findColumn(columns, name);
    // One with these very values was made by us, before columns held their origin or before an export.
    if (!taken || hasValuesOf(taken, computed)) return name;
  }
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

/** Whether neither the file nor the user has said how to colour the nodes. */
export function wantsCommunities({ appearance }: GraphDocument): boolean {
  return appearance.nodes.colour.kind === 'auto';
}

/** Adds the column unless one has its name, and colours by it unless the colours are already chosen. */
export function withCommunities(document: GraphDocument, column: Column): GraphDocument {
  const added = findColumn(document.graph.nodeColumns, column.name) ? document : withNodeColumn(document, column);
  return wantsCommunities(added) ? withNodeColour(added, { kind: 'category', column: column.name }) : added;
}
