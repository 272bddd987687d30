import type { Subject } from '../../core/analysis/filter';
import type { GraphDocument } from '../../core/document/document';
import { COLUMN_TYPES } from '../../core/editing/column-types';
import { emptyColumn, retyped, type Retyped } from '../../core/editing/retype';
import { typedValue, withValueSet } from '../../core/editing/set-values';
import { InputError } from '../../core/errors';
import { findColumn, valueAt, type Column } from '../../core/graph/columns';
import { LABEL, WEIGHT, type Graph } from '../../core/graph/graph';
import { checkLimit } from '../../core/graph/limits';
import { labelOfValue } from '../../core/scene/model/label-text';
import { nodeLabelsOf } from '../../core/scene/model/node-labels';
import { countOf, type Edited, type EditOf, type Items } from './edit';
import { withColumnFollowed, type ColumnChange } from './follow-column';
import { rowsOfItems } from './items';

const LISTS = { nodes: 'nodeColumns', edges: 'edgeColumns' } as const;

export function columnIn(graph: Graph, subject: Subject, name: string): Column {
  const column = findColumn(graph[LISTS[subject]], name);
  if (!column) throw new InputError(`The ${subject} have no attribute "${name}".`);
  return column;
}

/** Without `before` the column is added, and without `after` the other is removed. */
function withColumnReplaced(document: GraphDocument, subject: Subject, before?: Column, after?: Column): GraphDocument {
  const columns = [...document.graph[LISTS[subject]]];
  columns.splice(before ? columns.indexOf(before) : columns.length, 1, ...(after ? [after] : []));
  checkLimit('attributes', columns.length);
  return { ...document, graph: { ...document.graph, [LISTS[subject]]: columns } };
}

function withColumnChanged(document: GraphDocument, change: ColumnChange): GraphDocument {
  return withColumnFollowed(withColumnReplaced(document, change.subject, change.before, change.after), change);
}

function checkNewName(graph: Graph, subject: Subject, name: string): void {
  if (name.trim() === '') throw new InputError('An attribute needs a name.');
  if (findColumn(graph[LISTS[subject]], name))
    throw new InputError(`The ${subject} already have an attribute "${name}".`);
}

function filled(
  document: GraphDocument,
  subject: Subject,
  column: Column,
  fill: { items: Items; value: string },
): Column {
  const value = typedValue(column, fill.value);
  const rows = rowsOfItems(document, subject, fill.items);
  return rows.every((row) => valueAt(column, row) === value) ? column : withValueSet(column, rows, value);
}

export function setValues(document: GraphDocument, edit: EditOf<'set-values'>): Edited {
  const { subject, column: name } = edit;
  if (name === LABEL && !findColumn(document.graph[LISTS[subject]], LABEL)) {
    return addColumn(document, { kind: 'add-column', subject, column: name, type: 'text', fill: edit });
  }
  const before = columnIn(document.graph, subject, name);
  const after = filled(document, subject, before, edit);
  return { document: after === before ? document : withColumnReplaced(document, subject, before, after), summary: '' };
}

export function addColumn(document: GraphDocument, edit: EditOf<'add-column'>): Edited {
  const { graph } = document;
  const { subject, column: name, fill } = edit;
  checkNewName(graph, subject, name);
  const empty = emptyColumn(name, edit, subject === 'nodes' ? graph.nodeCount : graph.edgeCount);
  const column = fill ? filled(document, subject, empty, fill) : empty;
  return { document: withColumnReplaced(document, subject, undefined, column), summary: '' };
}

export function renameColumn(document: GraphDocument, { subject, column, name }: EditOf<'rename-column'>): Edited {
  const { graph, appearance } = document;
  const before = columnIn(graph, subject, column);
  if (name === column) return { document, summary: '' };
  checkNewName(graph, subject, name);
  const renamed = withColumnChanged(document, { subject, before, after: { ...before, name } });
  // Labels that were found by the column's name have to be asked for under the new one.
  const { label } = appearance.nodes;
  const losesLabels =
    nodeLabelsOf(graph, label).column === before &&
    nodeLabelsOf(renamed.graph, renamed.appearance.nodes.label).column?.name !== name;
  const nodes = { ...renamed.appearance.nodes, label: { kind: 'column', column: name } as const };
  const isWeight = subject === 'edges' && column === WEIGHT;
  return {
    document: losesLabels ? { ...renamed, appearance: { ...renamed.appearance, nodes } } : renamed,
    summary: isWeight ? `Layouts take their weights only from an attribute called "${WEIGHT}".` : '',
  };
}

export function deleteColumn(document: GraphDocument, { subject, column }: EditOf<'delete-column'>): Edited {
  const changed = withColumnChanged(document, { subject, before: columnIn(document.graph, subject, column) });
  return { document: changed, summary: filtersGone(document, changed) };
}

export function retypeColumn(document: GraphDocument, edit: EditOf<'retype-column'>): Edited {
  const { subject, type } = edit;
  const before = columnIn(document.graph, subject, edit.column);
  const result = retyped(before, edit);
  const { column: after, convert, misfits, example } = result;
  const isSame = after.type === before.type && after.time?.format === before.time?.format;
  const changed = isSame ? document : withColumnChanged(document, { subject, before, after, convert });
  const said = (text: string): string => `${text} ${filtersGone(document, changed)}`.trim();
  if (misfits === 0) {
    const reading = type === 'time' && example ? ` ${exampleText(example, 'is shown as')}.` : '';
    return { document: changed, summary: said(`Every value is kept.${reading}`) };
  }
  const count = countOf(misfits, 'value');
  if (type === 'time') {
    const first = labelOfValue(example?.from ?? '');
    return {
      document: changed,
      summary: said(`Every value is kept, but ${count}, such as "${first}", cannot be read as a time.`),
    };
  }
  const loss = `As "${COLUMN_TYPES[type]}", ${count} would be lost or changed: ${exampleText(example, 'would become')}.`;
  return { document: changed, summary: said(''), loss };
}

function exampleText(example: Retyped['example'], verb: string): string {
  return `"${String(example?.from).slice(0, 40)}" ${verb} ${example?.to === undefined ? 'empty' : String(example.to)}`;
}

function filtersGone(before: GraphDocument, after: GraphDocument): string {
  return after.filters.length < before.filters.length ? 'The filter on it goes.' : '';
}
