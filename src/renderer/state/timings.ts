import type { Subject } from '../../core/analysis/filter';
import { spanText } from '../../core/time/calendar';
import type { TimeWindow } from '../../core/time/time-window';
import { formatOfTimeline } from '../../core/time/timings';
import type { ColumnSummary } from '../../workspace/protocol';
import { columnsOf } from '../sync/graph';

export function allColumns(): Record<Subject, ColumnSummary[]> {
  return { nodes: columnsOf('nodes'), edges: columnsOf('edges') };
}

export function windowText(window: TimeWindow): string {
  return spanText(formatOfTimeline(allColumns(), window) ?? 'date', window);
}
