import { watch } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { ColumnSummary } from '../../workspace/protocol';
import { workspace } from '../connection';

/** Runs before anything can draw or ask with the indices of the graph that was open. */
export function onNewGraph(reset: () => void): void {
  watch(() => workspace.state.graph?.id, reset, { flush: 'sync' });
}

/** The same for any change of the nodes: another graph, or an edit or undo that gives indices another meaning. */
export function onRenumbered(reset: () => void): void {
  watch(() => workspace.state.graph?.numbering, reset, { flush: 'sync' });
}

export function columnsOf(subject: Subject): ColumnSummary[] {
  return workspace.state.graph?.[subject === 'nodes' ? 'nodeColumns' : 'edgeColumns'] ?? [];
}

export function columnCalled(subject: Subject, name: string): ColumnSummary | undefined {
  return columnsOf(subject).find((column) => column.name === name);
}

export function holdsNumbers({ type }: ColumnSummary): boolean {
  return type === 'integer' || type === 'number';
}

/** Part of a question whose answer depends on the columns or on what the filters leave. */
export function dataVersion(): string {
  return `${workspace.state.graph?.id}.${workspace.state.dataRevision}`;
}
