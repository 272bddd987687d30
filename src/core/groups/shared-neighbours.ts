import { neighboursOf, type Adjacency } from '../graph/adjacency';

/** A neighbour that fewer of the chosen nodes have costs less to go through than to look up. */
const LEAST_SKIPPED = 64;

/** Counts how many neighbours a node shares with each other one of some chosen nodes. They go by their place in that list. */
export class SharedNeighbours {
  /** After `find`, the first so many of these are the nodes found, and `counts` has what each shares. */
  readonly found: Uint32Array;
  readonly counts: Uint32Array;
  /** The steps taken so far. */
  work = 0;
  /** For each node of the graph, its chosen neighbours in rising order. */
  private readonly chosenAround: Adjacency;
  private touched = 0;

  constructor(
    private readonly adjacency: Adjacency,
    private readonly chosen: Uint32Array,
  ) {
    this.found = new Uint32Array(chosen.length + 1);
    this.counts = new Uint32Array(chosen.length);
    const offsets = new Uint32Array(adjacency.nodeCount + 1);
    for (const node of chosen) for (const middle of neighboursOf(adjacency, node)) offsets[middle]++;
    for (let node = 1; node < offsets.length; node++) offsets[node] += offsets[node - 1];
    const neighbours = new Uint32Array(offsets[adjacency.nodeCount]);
    for (let place = chosen.length - 1; place >= 0; place--) {
      for (const middle of neighboursOf(adjacency, chosen[place])) neighbours[--offsets[middle]] = place;
    }
    this.chosenAround = { nodeCount: adjacency.nodeCount, offsets, neighbours };
  }

  /**
   * Finds the nodes from `first` on that share at least `least` neighbours with this one, and gives how many there are.
   * Each of them shares one besides any `least - 1`, so that many hubs need not be gone through, only looked up in.
   */
  find(place: number, least: number, first: number): number {
    const { found, counts } = this;
    const { offsets, neighbours } = this.chosenAround;
    for (let at = 0; at < this.touched; at++) counts[found[at]] = 0;
    const middles = neighboursOf(this.adjacency, this.chosen[place]);
    if (middles.length < least) return (this.touched = 0);
    const hubs = this.largestOf(middles, least - 1);
    let met = 0;
    for (const middle of middles) {
      if (hubs.has(middle)) continue;
      const [start, end] = [this.placeIn(middle, first), offsets[middle + 1]];
      for (let at = start; at < end; at++) {
        found[met] = neighbours[at];
        met += +(counts[neighbours[at]]++ === 0);
      }
      this.work += end - start + 1;
    }
    this.touched = 0;
    for (let at = 0; at < met; at++) {
      const other = found[at];
      if (hubs.size > 0) counts[other] += this.countAmong(hubs, other);
      if (other !== place && counts[other] >= least) found[this.touched++] = other;
      else counts[other] = 0;
    }
    return this.touched;
  }

  private largestOf(middles: Uint32Array, limit: number): Set<number> {
    if (limit === 0) return new Set();
    const { offsets } = this.chosenAround;
    const sizeOf = (middle: number): number => offsets[middle + 1] - offsets[middle];
    const sorted = Array.from(middles).sort((a, b) => sizeOf(b) - sizeOf(a));
    // Every node met is looked up in every hub, so a hub must outweigh all that is still gone through.
    let rest = sorted.reduce((sum, middle) => sum + sizeOf(middle), 0);
    let skipped = 0;
    for (let at = 0; at < limit; at++) {
      rest -= sizeOf(sorted[at]);
      if (sizeOf(sorted[at]) > LEAST_SKIPPED + rest) skipped = at + 1;
    }
    return new Set(sorted.slice(0, skipped));
  }

  private countAmong(hubs: Set<number>, place: number): number {
    const { offsets, neighbours } = this.chosenAround;
    let count = 0;
    for (const hub of hubs) {
      const at = this.placeIn(hub, place);
      if (at < offsets[hub + 1] && neighbours[at] === place) count++;
    }
    this.work += hubs.size;
    return count;
  }

  /** Where the chosen neighbours of `middle` reach `place`. */
  private placeIn(middle: number, place: number): number {
    const { offsets, neighbours } = this.chosenAround;
    let low = offsets[middle];
    for (let high = offsets[middle + 1]; low < high;) {
      const half = (low + high) >>> 1;
      if (neighbours[half] < place) low = half + 1;
      else high = half;
    }
    return low;
  }
}
