/**
 * Keeps the k nearest of the nodes offered. It gathers a surplus and trims it by quickselect, which costs O(1) an offer
 * where a heap would cost O(log k), and k can be a million.
 */
export class Shortlist {
  /** Only offers nearer than this can still be among the k nearest. */
  bound = Infinity;
  private wanted = 0;
  private count = 0;
  private readonly nodes: Uint32Array;
  private readonly distances: Float64Array;

  constructor(capacity: number) {
    this.nodes = new Uint32Array(capacity);
    this.distances = new Float64Array(capacity);
  }

  restart(wanted: number): void {
    this.wanted = wanted;
    this.count = 0;
    this.bound = Infinity;
  }

  offer(node: number, distance: number): void {
    this.nodes[this.count] = node;
    this.distances[this.count++] = distance;
  }

  /** Lowers the bound once enough offers have come in to pay for it. */
  tighten(): void {
    if (this.count > 1.4 * this.wanted) this.trim();
  }

  /** The nearest nodes are the first k of the array. */
  finish(): Uint32Array {
    if (this.count > this.wanted) this.trim();
    return this.nodes;
  }

  private trim(): void {
    const { nodes, distances } = this;
    const last = this.wanted - 1;
    for (let low = 0, high = this.count - 1; low < high;) {
      const pivot = distances[(low + high) >>> 1];
      let left = low;
      let right = high;
      while (left <= right) {
        while (distances[left] < pivot) left++;
        while (distances[right] > pivot) right--;
        if (left > right) break;
        const node = nodes[left];
        const distance = distances[left];
        nodes[left] = nodes[right];
        distances[left++] = distances[right];
        nodes[right] = node;
        distances[right--] = distance;
      }
      if (last <= right) high = right;
      else if (last >= left) low = left;
      else break;
    }
    this.count = this.wanted;
    this.bound = distances[last];
  }
}
