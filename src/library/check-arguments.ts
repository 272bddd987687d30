// Callers in plain JavaScript can pass anything, and should hear what was wrong rather than where it broke.
import { InputError } from '../core/errors';
import type { RunOptions } from './types';

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Map) return 'a Map';
  return typeof value === 'object' ? 'an object' : typeof value === 'string' ? 'text' : `a ${typeof value}`;
}

function demand(holds: boolean, name: string, rule: string, value: unknown): void {
  if (!holds) throw new InputError(`${name} must be ${rule}, not ${kindOf(value)}.`);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Text would be taken letter by letter, which is right only for a single letter. */
export function checkList(name: string, value: unknown, items = 'node ids'): void {
  const isList = isObject(value) ? Symbol.iterator in value : typeof value === 'string' && value.length < 2;
  demand(isList, name, `a list of ${items}`, value);
}

export function checkGraph(graph: unknown): void {
  if (isObject(graph) && 'forEachNode' in graph && 'forEachEdge' in graph) return;
  if (!isObject(graph) || !('edges' in graph || Symbol.iterator in graph)) {
    throw new InputError('Give an edge list or a graphology graph.');
  }
  if ('nodes' in graph) checkList('nodes', graph.nodes);
  if ('edges' in graph) checkList('edges', graph.edges, 'pairs of node ids');
}

export function checkOptions(options: RunOptions): void {
  demand(isObject(options), 'The options', 'an object', options);
  const { positions, pinned, signal, onProgress, onNotice } = options;
  if (positions)
    demand(isObject(positions) && !(positions instanceof Map), 'positions', 'an object of { x, y } by id', positions);
  if (pinned !== undefined && pinned !== null) checkList('pinned', pinned);
  if (signal) demand(typeof signal.throwIfAborted === 'function', 'signal', 'an AbortSignal', signal);
  for (const [name, listener] of Object.entries({ onProgress, onNotice })) {
    demand(typeof (listener ?? Function) === 'function', name, 'a function', listener);
  }
}
