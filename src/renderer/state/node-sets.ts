import type { SelectionMode } from '../canvas/canvas-contract';

/** The selection after a gesture, in the order in which its nodes were chosen. Marks, as a `Set` of a million is slow. */
export function combine(before: Uint32Array, chosen: Uint32Array, mode: SelectionMode, nodeCount: number): Uint32Array {
  // The same array tells the canvas that what it has lit still holds.
  if (mode === 'replace') return isSame(before, chosen) ? before : chosen;
  const marks = new Uint8Array(nodeCount);
  for (const node of before) marks[node] = 1;
  for (const node of chosen) marks[node] = mode === 'add' ? 1 : 1 - marks[node];
  const after = new Uint32Array(before.length + chosen.length);
  let count = 0;
  for (const nodes of [before, chosen]) {
    for (const node of nodes) {
      if (marks[node] === 1) after[count++] = node;
      marks[node] = 0;
    }
  }
  return after.slice(0, count);
}

function isSame(a: Uint32Array, b: Uint32Array): boolean {
  return a.length === b.length && a.every((node, at) => node === b[at]);
}

export function membership(nodes: Iterable<number>, nodeCount: number): Uint8Array {
  const marks = new Uint8Array(nodeCount);
  for (const node of nodes) marks[node] = 1;
  return marks;
}
