import type { Subject } from '../../core/analysis/filter';
import type { GraphDocument } from '../../core/document/document';
import type { TypeChoice } from '../../core/editing/column-types';

/** Nodes or edges by index; or those that the filters leave, and with `only` those nodes or the edges that touch them. */
export type Items = number[] | { only?: number[] };

interface OnColumn {
  subject: Subject;
  column: string;
}

/** A change of the graph's data. Values are given as the user types them, and an empty one is no value. */
export type Edit =
  /** Setting a label makes the column of labels, if there is none. */
  | ({ kind: 'set-values'; items: Items; value: string } & OnColumn)
  | ({ kind: 'add-column'; fill?: { items: Items; value: string } } & OnColumn & TypeChoice)
  | ({ kind: 'rename-column'; name: string } & OnColumn)
  | ({ kind: 'retype-column' } & OnColumn & TypeChoice)
  | ({ kind: 'delete-column' } & OnColumn)
  | { kind: 'delete'; subject: Subject; items: Items }
  /** The first node takes in the rest. With `combineEdges`, edges of it that then repeat become one. */
  | { kind: 'merge-nodes'; nodes: number[]; combineEdges: boolean }
  /** Nodes that have the same value or, with no column, the same id but for what `loosely` ignores. */
  | { kind: 'merge-duplicates'; column?: string; loosely: boolean; combineEdges: boolean }
  | { kind: 'merge-repeated-edges' };

export type EditOf<Kind extends Edit['kind']> = Extract<Edit, { kind: Kind }>;

/** What an edit does, in sentences that read as well before it as after. */
export interface EditOutcome {
  summary: string;
  /** What it gives up, besides what it was asked to delete. */
  loss?: string;
}

export interface Edited extends EditOutcome {
  /** The one that was given, if there is nothing to do. */
  document: GraphDocument;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function quotedList(names: readonly string[]): string {
  const listed = names.slice(0, 4).map((name) => `"${name}"`);
  return listed.join(', ') + (names.length > listed.length ? ` and ${names.length - listed.length} more` : '');
}
