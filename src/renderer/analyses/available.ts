import { ANALYSES, ANALYSIS_NAMES, type AnalysisName } from '../../core/analysis/analysis-table';
import type { Subject } from '../../core/analysis/filter';
import type { ColumnSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import { columnsOf, holdsNumbers } from '../sync/graph';

export function availableAnalyses(): AnalysisName[] {
  return ANALYSIS_NAMES.filter((name) => !ANALYSES[name].needsDirection || workspace.state.graph?.directed);
}

export function isComputed(name: AnalysisName): boolean {
  return columnsOf('nodes').some((column) => column.name === ANALYSES[name].column);
}

/** Communities and components are numbered, but their numbers are names. */
export function isQuantity(subject: Subject, column: ColumnSummary): boolean {
  const analysis = subject === 'nodes' && Object.values(ANALYSES).find((each) => each.column === column.name);
  return holdsNumbers(column) && !(analysis && analysis.scale === 'category');
}
