import type { Subject } from '../../core/analysis/filter';
import type { ColumnSummary } from '../../workspace/protocol';
import { columnsOf } from '../sync/graph';

export function allColumns(): Record<Subject, ColumnSummary[]> {
  return { nodes: columnsOf('nodes'), edges: columnsOf('edges') };
}
