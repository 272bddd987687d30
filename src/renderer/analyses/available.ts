import { ANALYSES, ANALYSIS_NAMES, type AnalysisName } from '../../core/analysis/analysis-table';
import { workspace } from '../connection';
import { columnsOf } from '../sync/graph';

export function availableAnalyses(): AnalysisName[] {
  return ANALYSIS_NAMES.filter((name) => !ANALYSES[name].needsDirection || workspace.state.graph?.directed);
}

export function isComputed(name: AnalysisName): boolean {
  return columnsOf('nodes').some((column) => column.name === ANALYSES[name].column);
}
