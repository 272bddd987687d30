import type { Value } from '../graph/columns';
import type { TimeWindow } from '../time/time-window';

export type Subject = 'nodes' | 'edges';

/** Filters stack: each works on what the ones before it left. */
export type Filter = { enabled: boolean } & (
  | { kind: 'range'; subject: Subject; column: string; min: number; max: number }
  /** `null` stands for items with no value. With `exclude` the values are the ones hidden, else the ones kept. */
  | { kind: 'category'; subject: Subject; column: string; values: (Value | null)[]; exclude: boolean }
  | { kind: 'largest-component' }
  | { kind: 'neighbourhood'; nodes: number[]; hops: number }
  /** The timeline's window. It keeps what exists at any time in it and, where only edges have times, their ends. */
  | ({ kind: 'time' } & TimeWindow)
);

/** 1 for each item that the filters leave. An edge shows only where both of its ends do. */
export interface Visibility {
  nodes: Uint8Array;
  edges: Uint8Array;
  nodeCount: number;
  edgeCount: number;
  /** 1 for each node that is left out only for being outside a window of time. A picture still shows it, faintly. */
  faded?: Uint8Array;
}

/** The attributes that a filter goes by. */
export function attributesOf(filter: Filter): { subject: Subject; column: string }[] {
  if (filter.kind !== 'time') return 'column' in filter ? [{ subject: filter.subject, column: filter.column }] : [];
  return (['nodes', 'edges'] as const).flatMap((subject) =>
    Object.values(filter[subject] ?? {}).map((column: string) => ({ subject, column })),
  );
}
