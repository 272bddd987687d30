import type { Topology } from '../graph/graph';
import { seededRandom, type Random } from '../random';
import { sharedArray } from '../shared-array';

const MOST_LINKS = 5;
/** The chances that a further link leaves its circle: for another of the same region, and for anywhere. */
const REGIONAL = 0.1;
const GLOBAL = 0.01;
const SMALLEST_CIRCLE = 24;
const REGIONS = 12;

/**
 * A connected network like a social one: circles of very different sizes, gathered in regions, with a few hubs in each.
 * It has no loops and no repeats. Nodes join one at a time, and each links to earlier ones by preferential attachment.
 */
export function socialTopology(nodeCount: number, seed = 1): Topology {
  const random = seededRandom(seed);
  const network = new Network(nodeCount, random);
  for (let node = 0; node < nodeCount;) {
    const regionSize = Math.ceil((nodeCount / REGIONS) * (0.4 + 1.2 * random()));
    const regionEnd = Math.min(nodeCount, node + regionSize);
    const region = network.edgeCount;
    while (node < regionEnd) {
      const size = Math.min(regionSize / 4 + SMALLEST_CIRCLE, SMALLEST_CIRCLE / (1 - random()) ** 0.9);
      const end = Math.min(regionEnd, node + Math.floor(size));
      network.addCircle(node, end, region);
      node = end;
    }
  }
  const { sources, targets, edgeCount } = network;
  return { nodeCount, sources: sources.subarray(0, edgeCount), targets: targets.subarray(0, edgeCount) };
}

/** The edges of a circle or a region are one run, so the end of a random edge in it is a member picked by degree. */
class Network {
  readonly sources: Uint32Array;
  readonly targets: Uint32Array;
  edgeCount = 0;

  constructor(
    nodeCount: number,
    private readonly random: Random,
  ) {
    this.sources = sharedArray(Uint32Array, MOST_LINKS * nodeCount);
    this.targets = sharedArray(Uint32Array, MOST_LINKS * nodeCount);
  }

  /** `region` is the first edge of the circle's region. */
  addCircle(founder: number, end: number, region: number): void {
    if (founder > 0) this.link(founder, this.popularNode(region, this.edgeCount), this.edgeCount);
    const circle = this.edgeCount;
    if (founder + 1 < end) this.link(founder + 1, founder, circle);
    for (let node = founder + 2; node < end; node++) {
      const own = this.edgeCount;
      const links = 1 + Math.floor(this.random() * MOST_LINKS);
      for (let link = 0; link < links; link++) {
        const reach = link === 0 ? 1 : this.random();
        this.link(node, this.popularNode(reach < GLOBAL ? 0 : reach < REGIONAL ? region : circle, own), own);
      }
    }
  }

  private popularNode(firstEdge: number, endEdge: number): number {
    if (firstEdge === endEdge) return firstEdge === 0 ? 0 : this.popularNode(0, endEdge);
    const edge = firstEdge + Math.floor(this.random() * (endEdge - firstEdge));
    return this.random() < 0.5 ? this.sources[edge] : this.targets[edge];
  }

  /** `own` is the first edge of the source. */
  private link(source: number, target: number, own: number): void {
    for (let edge = own; edge < this.edgeCount; edge++) if (this.targets[edge] === target) return;
    this.sources[this.edgeCount] = source;
    this.targets[this.edgeCount++] = target;
  }
}
