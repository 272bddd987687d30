import type { Links } from './links';

/**
 * The nodes of a shortest path, both ends included. Each node lists those from which a step leads to it, as an adjacency
 * does. Searching from the far end then leaves each node pointing along the path.
 */
export function shortestPath(arriving: Links, from: number, to: number): number[] | undefined {
  const next = new Int32Array(arriving.nodeCount).fill(-1);
  next[to] = to;
  if (arriving.values) searchByLength(arriving, arriving.values, from, to, next);
  else searchByHops(arriving, from, to, next);
  if (next[from] < 0) return undefined;
  const path = [from];
  for (let node = from; node !== to; node = next[node]) path.push(next[node]);
  return path;
}

export function lengthOf({ offsets, neighbours, values }: Links, path: readonly number[]): number {
  if (!values) return path.length - 1;
  return path.slice(1).reduce((sum, node, before) => sum + values[neighbours.indexOf(path[before], offsets[node])], 0);
}

function searchByHops({ nodeCount, offsets, neighbours }: Links, from: number, to: number, next: Int32Array): void {
  const queue = new Uint32Array(nodeCount);
  queue[0] = to;
  for (let head = 0, tail = 1; head < tail && next[from] < 0; head++) {
    const node = queue[head];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (next[neighbours[at]] >= 0) continue;
      next[neighbours[at]] = node;
      queue[tail++] = neighbours[at];
    }
  }
}

/** Dijkstra's method. */
function searchByLength(links: Links, lengths: Float64Array, from: number, to: number, next: Int32Array): void {
  const { nodeCount, offsets, neighbours } = links;
  const distances = new Float64Array(nodeCount).fill(Infinity);
  const nearest = new NodeHeap(distances);
  distances[to] = 0;
  for (let node = to; node !== from; node = nearest.take()) {
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const neighbour = neighbours[at];
      if (distances[node] + lengths[at] >= distances[neighbour]) continue;
      distances[neighbour] = distances[node] + lengths[at];
      next[neighbour] = node;
      nearest.offer(neighbour);
    }
    if (nearest.size === 0) return;
  }
}

/** A binary heap of nodes, by keys that only ever fall. */
class NodeHeap {
  size = 0;
  private readonly nodes: Uint32Array;
  private readonly slots: Int32Array;

  constructor(private readonly keys: Float64Array) {
    this.nodes = new Uint32Array(keys.length);
    this.slots = new Int32Array(keys.length).fill(-1);
  }

  /** Adds a node, or moves it up after its key has fallen. */
  offer(node: number): void {
    this.rise(node, this.slots[node] < 0 ? this.size++ : this.slots[node]);
  }

  take(): number {
    const { nodes, keys } = this;
    const [top, last] = [nodes[0], nodes[--this.size]];
    let slot = 0;
    for (let child = 1; child < this.size; slot = child, child = 2 * slot + 1) {
      if (child + 1 < this.size && keys[nodes[child + 1]] < keys[nodes[child]]) child++;
      this.put(nodes[child], slot);
    }
    this.rise(last, slot);
    return top;
  }

  private rise(node: number, from: number): void {
    const { nodes, keys } = this;
    let slot = from;
    for (; slot > 0 && keys[nodes[(slot - 1) >> 1]] > keys[node]; slot = (slot - 1) >> 1) {
      this.put(nodes[(slot - 1) >> 1], slot);
    }
    this.put(node, slot);
  }

  private put(node: number, slot: number): void {
    this.nodes[slot] = node;
    this.slots[node] = slot;
  }
}
