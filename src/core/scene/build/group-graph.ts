import type { Topology } from '../../graph/graph';

/** Groups of nodes, numbered by falling size, and how many edges join each to each other. */
export interface GroupGraph {
  readonly sizes: readonly number[];
  readonly links: readonly ReadonlyMap<number, number>[];
}

/** With more edges between groups than this, an even sample of them tells the strong links well enough. */
const MOST_SAMPLED = 100_000;

/** `groups` has each node's group, or a negative number for none. */
export function groupGraphOf({ sources, targets }: Topology, groups: Int32Array, sizes: readonly number[]): GroupGraph {
  const between = new Uint32Array(sources.length + 1);
  let count = 0;
  for (let edge = 0; edge < sources.length; edge++) {
    const a = groups[sources[edge]];
    const b = groups[targets[edge]];
    between[count] = edge;
    count += +(a !== b) & +((a | b) >= 0);
  }
  const links = sizes.map(() => new Map<number, number>());
  for (let at = 0; at < count; at += Math.max(1, count / MOST_SAMPLED)) {
    const edge = between[Math.floor(at)];
    addLink(links, groups[sources[edge]], groups[targets[edge]], 1);
  }
  return { sizes, links };
}

function addLink(links: Map<number, number>[], a: number, b: number, weight: number): void {
  links[a].set(b, (links[a].get(b) ?? 0) + weight);
  links[b].set(a, (links[b].get(a) ?? 0) + weight);
}

/**
 * Gathers small groups into families of at least `leastSize` nodes, as far as edges join them. A family goes by the
 * number of its largest group, and the first `keptApart` groups head one each. Gives each group's family, and the graph
 * of the families, in which the other groups are left empty.
 */
export function familiesOf(groups: GroupGraph, leastSize: number, keptApart: number): GroupGraph & { heads: number[] } {
  const sizes = [...groups.sizes];
  const links = groups.links.map((each) => new Map(each));
  const heads = sizes.map((_, group) => group);
  const merge = (head: number, joining: number): void => {
    heads[joining] = head;
    sizes[head] += sizes[joining];
    sizes[joining] = 0;
    for (const [other, weight] of links[joining]) {
      links[other].delete(joining);
      if (other !== head) addLink(links, head, other, weight);
    }
    links[joining].clear();
  };
  const partnerOf = (family: number): number => {
    let [best, strongest] = [-1, 0];
    for (const [other, weight] of links[family]) {
      const strength = Math.max(family, other) < keptApart ? 0 : weight / Math.sqrt(sizes[other]);
      if (strength > strongest) [best, strongest] = [other, strength];
    }
    return best;
  };
  // The limit doubles, so that families grow at one pace and none swallows the rest.
  for (let limit = 1; limit < leastSize;) {
    limit = Math.min(leastSize, 2 * limit);
    for (let family = sizes.length - 1; family >= 0; family--) {
      const partner = sizes[family] < limit ? partnerOf(family) : -1;
      if (partner >= 0) merge(Math.min(family, partner), Math.max(family, partner));
    }
  }
  for (let group = 0; group < heads.length; group++) heads[group] = heads[heads[group]];
  return { sizes, links, heads };
}
