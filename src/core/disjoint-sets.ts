/** Union-find over the numbers below a count, by size and with path halving. */
export class DisjointSets {
  /** A root holds minus its set's size. */
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = new Int32Array(count).fill(-1);
  }

  /** Tells whether the two were apart. */
  join(one: number, other: number): boolean {
    const { parents } = this;
    const a = this.rootOf(one);
    const b = this.rootOf(other);
    if (a === b) return false;
    const larger = parents[a] <= parents[b] ? a : b;
    const smaller = a + b - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }

  sizeAt(item: number): number {
    return -this.parents[this.rootOf(item)];
  }

  private rootOf(item: number): number {
    const { parents } = this;
    for (let parent = parents[item]; parent >= 0; parent = parents[item]) {
      if (parents[parent] < 0) return parent;
      item = parents[item] = parents[parent];
    }
    return item;
  }
}
