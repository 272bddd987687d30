import type { Value } from '../graph/columns';

export type Subject = 'nodes' | 'edges';

/** Filters stack: each works on what the ones before it left. */
export type Filter = { enabled: boolean } & (
  | { kind: 'range'; subject: Subject; column: string; min: number; max: number }
  /** `null` stands for items with no value. With `exclude` the values are the ones hidden, else the ones kept. */
  | { kind: 'category'; subject: Subject; column: string; values: (Value | null)[]; exclude: boolean }
  | { kind: 'largest-component' }
  | { kind: 'neighbourhood'; nodes: number[]; hops: number }
);

/** 1 for each item that the filters leave. An edge shows only where both of its ends do. */
export interface Visibility {
  nodes: Uint8Array;
  edges: Uint8Array;
  nodeCount: number;
  edgeCount: number;
}
