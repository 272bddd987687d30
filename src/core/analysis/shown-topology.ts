import type { Topology } from '../graph/graph';
import type { Visibility } from './filter';
import { rowsOf } from './pick';

/** Who is joined to whom among what the filters leave, with the nodes numbered anew. `nodes` has their old indices. */
export function shownTopology(whole: Topology, visibility: Visibility): Topology & { nodes: Uint32Array } {
  const nodes = rowsOf(visibility.nodes);
  const places = new Uint32Array(whole.nodeCount);
  for (let place = 0; place < nodes.length; place++) places[nodes[place]] = place;
  const { edges, edgeCount } = visibility;
  const endsOf = (all: Uint32Array): Uint32Array => {
    const ends = new Uint32Array(edgeCount);
    // Each is written and then kept or not, since a branch that the processor cannot foresee costs more.
    for (let edge = 0, at = 0; at < edgeCount; at += edges[edge++]) ends[at] = all[edge];
    for (let at = 0; at < edgeCount; at++) ends[at] = places[ends[at]];
    return ends;
  };
  return { nodeCount: nodes.length, sources: endsOf(whole.sources), targets: endsOf(whole.targets), nodes };
}
