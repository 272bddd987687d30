import type { EdgeQueue } from '../../../core/graph/edge-queue';
import type { GraphBuilder } from '../../../core/graph/graph-builder';
import type { TableOptions } from '../../../core/graph/import-options';
import type { ImportReport } from '../../import-report';
import type { TablePlan } from '../guess/plan';
import type { SourceTable } from '../model/table';

/** A table on its way into a graph. */
export interface TableImport {
  readonly table: SourceTable;
  readonly options: TableOptions;
  readonly plan: TablePlan;
  readonly builder: GraphBuilder;
  readonly queue: EdgeQueue;
  readonly report: ImportReport;
}
