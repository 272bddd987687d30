import type { EdgeQueue } from '../../core/graph/edge-queue';
import type { GraphBuilder } from '../../core/graph/graph-builder';
import type { ImportReport } from '../import-report';
import type { Plan } from './plan';
import type { Table } from './table';

/** A table on its way into a graph. */
export interface Reading {
  readonly table: Table;
  readonly plan: Plan;
  readonly builder: GraphBuilder;
  readonly queue: EdgeQueue;
  readonly report: ImportReport;
}
