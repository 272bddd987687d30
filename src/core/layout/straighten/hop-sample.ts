import type { Random } from '../../random';
import { mainRun, type Runs } from '../../graph/renumber';
import { spreadSample } from '../spread-sample';
import { componentOf, isSmallWorld, SEARCHES_AT_ONCE, type PivotBackend } from '../pivot-kernels';

const PAIRS = 24_000;
const TARGETS = 1000;
const FEWEST_SOURCES = 32;
const MOST_SOURCES = 250;
/** In nodes and edge ends visited. */
const SEARCH_BUDGET = 1e7;

/** Random pairs of nodes from the largest component, which is the nodes from `first` up to `end`. */
export interface HopSample {
  first: number;
  end: number;
  nodes: Uint32Array;
  /** For each pair: two indices into `nodes`, and the hops between them. */
  pairs: Uint16Array;
}

export function sampleHops({ adjacency, starts }: Runs, backend: PivotBackend, random: Random): HopSample {
  const [first, end] = mainRun(starts);
  const work = end - first + adjacency.offsets[end] - adjacency.offsets[first];
  const targets = spreadSample(end - first, TARGETS, random);
  const component = componentOf(adjacency, first, end);
  const fewest = isSmallWorld(component) ? SEARCHES_AT_ONCE : FEWEST_SOURCES;
  const affordable = Math.min(MOST_SOURCES, Math.floor(SEARCH_BUDGET / work));
  const sources = spreadSample(end - first, Math.max(fewest, affordable), random);
  const kernels = backend(adjacency);
  try {
    const hops = kernels.hopsBetween(component, sources, targets);
    const pairs: number[] = [];
    hops.forEach((row, source) => {
      for (const target of spreadSample(targets.length, Math.floor(PAIRS / sources.length), random)) {
        if (row[target] > 0) pairs.push(source, sources.length + target, row[target]);
      }
    });
    const nodes = Uint32Array.from([...sources, ...targets], (node) => first + node);
    return { first, end, nodes, pairs: Uint16Array.from(pairs) };
  } finally {
    kernels.dispose();
  }
}
