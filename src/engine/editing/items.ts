import type { Subject, Visibility } from '../../core/analysis/filter';
import { rowsOf } from '../../core/analysis/pick';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Graph } from '../../core/graph/graph';
import { unmonitored } from '../../core/monitor';
import { checkNodes } from '../edits';
import { visibilityOf } from '../visible-graph';
import type { Items } from './edit';

/** 1 for each item that the filters leave and, with `only`, that is one of those nodes or touches one. */
export function listedItems(
  graph: Graph,
  subject: Subject,
  visibility?: Visibility,
  only?: number[],
): Uint8Array | undefined {
  const visible = visibility?.[subject];
  if (!only) return visible;
  const chosen = new Uint8Array(graph.nodeCount);
  for (const node of only) chosen[node] = 1;
  const touches = (_: number, edge: number): number => chosen[graph.sources[edge]] | chosen[graph.targets[edge]];
  const mask = subject === 'nodes' ? chosen : new Uint8Array(graph.edgeCount).map(touches);
  return visible ? mask.map((wanted, item) => wanted & visible[item]) : mask;
}

export function rowsOfItems(document: GraphDocument, subject: Subject, items: Items): Uint32Array {
  const { graph, filters } = document;
  const count = subject === 'nodes' ? graph.nodeCount : graph.edgeCount;
  if (Array.isArray(items)) {
    const stray = items.find((item) => item >= count);
    if (stray !== undefined) throw new InputError(`The graph has no ${subject.slice(0, -1)} at index ${stray}.`);
    return Uint32Array.from(items);
  }
  checkNodes(document, items.only ?? []);
  const listed = listedItems(graph, subject, visibilityOf(graph, filters, unmonitored), items.only);
  return rowsOf(listed ?? new Uint8Array(count).fill(1));
}
