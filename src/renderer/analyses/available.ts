import { ANALYSES, ANALYSIS_NAMES, type AnalysisName } from '../../core/analysis/analysis-table';
import type { ColumnSummary } from '../../workspace/protocol';
import { workspace } from '../connection';
import { weightColumns } from '../state/weight-columns';
import { columnsOf } from '../sync/graph';

export function availableAnalyses(): AnalysisName[] {
  return ANALYSIS_NAMES.filter((name) => {
    const { needsDirection, needsWeights } = ANALYSES[name];
    return (!needsDirection || workspace.state.graph?.directed) && (!needsWeights || weightColumns().length > 0);
  });
}

/** The column that it made, if it has run. */
export function columnOf(name: AnalysisName): ColumnSummary | undefined {
  return columnsOf('nodes').find(({ origin }) => origin?.analysis === name);
}

export function isComputed(name: AnalysisName): boolean {
  return columnOf(name) !== undefined;
}
