import { ANALYSES, ANALYSIS_NAMES, type AnalysisName } from '../../core/analysis/analysis-table';
import type { ParameterValues } from '../../core/parameters';
import { workspace } from '../connection';
import { columnsOf } from '../sync/graph';

export function availableAnalyses(): AnalysisName[] {
  return ANALYSIS_NAMES.filter((name) => !ANALYSES[name].needsDirection || workspace.state.graph?.directed);
}

/** The values with which it was last worked out, if it has been. */
export function computedWith(name: AnalysisName): ParameterValues | undefined {
  return columnsOf('nodes').find(({ origin }) => origin?.analysis === name)?.origin?.parameters;
}

export function isComputed(name: AnalysisName): boolean {
  return computedWith(name) !== undefined;
}
