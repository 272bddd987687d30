// Which nodes betweenness and closeness search from. The choice follows from the graph alone, never from the clock or the
// number of threads, so that the values are the same everywhere.
import { breadthFirst, inverseOf, type Ordered } from '../../graph/renumber';
import { seededRandom } from '../../random';
import type { AnalysisContext, NodeValues } from '../analysis-descriptor';
import type { Searches } from '../analysis-kernels';
import { arePlain, linksOf, type Edges, type Links, type Way } from '../links';

/** Work is counted in entries of the adjacency that are visited, which take 3 ns each in the cache and 20 ns out of it. */
export interface WorkLimits {
  /** The most that exact values may take. */
  exact: number;
  /** What a sample takes. */
  sample: number;
}

const USUAL_LIMITS: WorkLimits = { exact: 1.5e10, sample: 9e8 };
const MOST_HURRIED_WORK = 2e9;
export const NO_LIMITS: WorkLimits = { ...USUAL_LIMITS, exact: Infinity };
const BATCH_WORK = 2e5;
const FEWEST_SOURCES = 16;
const COST = { hops: { node: 4, entry: 1 }, lengths: { node: 40, entry: 3 } };

/** A component: the nodes from `first` on. */
export interface Part {
  first: number;
  size: number;
  /** Of one search. */
  work: number;
}

/** The graph numbered breadth first, so that neighbours lie near each other in memory and a component is a run. */
export class SearchPlan {
  readonly parts: Part[] = [];
  /** A component with more nodes than this is sampled. */
  readonly mostSources: number;
  private readonly isHurried: boolean;
  private readonly ordered: Ordered;
  private readonly edges?: Edges;

  constructor({ adjacency, hurried = false }: AnalysisContext, edges: Edges, limits = USUAL_LIMITS) {
    this.ordered = breadthFirst(adjacency);
    const { order, starts } = this.ordered;
    const { offsets } = this.ordered.adjacency;
    const cost = edges.values ? COST.lengths : COST.hops;
    let [roundWork, exactWork] = [0, 0];
    for (let part = 0; part + 1 < starts.length; part++) {
      const [first, size] = [starts[part], starts[part + 1] - starts[part]];
      if (size === 1) continue;
      const work = cost.node * size + cost.entry * (offsets[first + size] - offsets[first]);
      this.parts.push({ first, size, work });
      roundWork += work;
      exactWork += size * work;
    }
    const sampled = Math.max(FEWEST_SOURCES, 2 * Math.floor(limits.sample / roundWork / 2));
    this.isHurried = hurried && exactWork > MOST_HURRIED_WORK && exactWork <= limits.exact;
    this.mostSources = exactWork <= limits.exact && !this.isHurried ? Infinity : sampled;
    if (arePlain(edges)) return;
    const ranks = inverseOf(order);
    const renumbered = (ends: Uint32Array): Uint32Array => ends.map((node) => ranks[node]);
    this.edges = { ...edges, sources: renumbered(edges.sources), targets: renumbered(edges.targets) };
  }

  get estimate(): string | undefined {
    const sampled = this.parts.some(({ size }) => size > this.mostSources);
    return sampled ? `from the paths of ${this.mostSources.toLocaleString('en')} nodes` : undefined;
  }

  links(way: Way): Links {
    return this.edges ? linksOf(this.edges, way) : this.ordered.adjacency;
  }

  /** From up to `most` nodes of each part: one from each of as many equal stretches, so that all regions have some. */
  searches(parts: readonly Part[], most: number, seed = 1): Searches {
    const random = seededRandom(seed);
    const sources = new Uint32Array(parts.reduce((sum, { size }) => sum + Math.min(size, most), 0));
    const weights = new Float64Array(sources.length);
    const batches = [0];
    let [count, batchWork] = [0, 0];
    for (const { first, size, work } of parts) {
      const drawn = Math.min(size, most);
      for (let stretch = 0; stretch < drawn; stretch++) {
        const start = Math.floor((stretch * size) / drawn);
        weights[count] = Math.floor(((stretch + 1) * size) / drawn) - start;
        sources[count] = first + start + Math.floor(random() * weights[count]);
        batchWork += work;
        if (++count < sources.length && batchWork < BATCH_WORK) continue;
        batches.push(count);
        batchWork = 0;
      }
    }
    return { sources, weights, batches: Uint32Array.from(batches) };
  }

  /** With the values by the graph's own numbers. */
  result(found: Float64Array): NodeValues {
    const { order } = this.ordered;
    const values = new Float64Array(found.length);
    for (let node = 0; node < order.length; node++) values[order[node]] = found[node];
    const { estimate } = this;
    return { values, estimate, provisional: this.isHurried && estimate !== undefined };
  }
}
