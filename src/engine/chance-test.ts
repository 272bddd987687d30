import { originOf } from '../core/analysis/column-origin';
import { weightedEdges } from '../core/analysis/edge-values';
import { linksOf } from '../core/analysis/links';
import type { Graph } from '../core/graph/graph';
import { testAgainstChance, type ChanceTest } from '../core/groups/chance';
import { groupsOf } from '../core/groups/groups';
import type { Monitor } from '../core/monitor';
import { nodeColumnNamed } from './derived-graphs';
import { shownGraph, type VisibleGraph } from './visible-graph';

/** Compares a column of communities with chance, under the weights and the resolution that found them. */
export function chanceTestOf(graph: Graph, shown: VisibleGraph, name: string, monitor: Monitor): ChanceTest | null {
  const parameters = originOf(nodeColumnNamed(graph, name))?.parameters;
  const { weight, resolution } = (parameters ?? {}) as { weight?: string; resolution?: number };
  const part = shownGraph(shown, graph);
  // What there is to say about the weights was said when the communities were found.
  const quiet: Monitor = { progress: (_, fraction) => monitor.progress('Rewiring', fraction), notice: () => {} };
  const links = weight ? linksOf(weightedEdges(part, { weight }, 'notNegative', quiet), 'both') : shown.adjacency;
  return testAgainstChance(links, groupsOf(nodeColumnNamed(part, name)).ofNode, quiet, resolution);
}

/** A notice, if the communities are no stronger than chance. */
export function warnOfChance(graph: Graph, shown: VisibleGraph, name: string, monitor: Monitor): void {
  const { stronger = true, modularity = 0, byChance = 0 } = chanceTestOf(graph, shown, name, monitor) ?? {};
  const figures = `modularity ${modularity.toFixed(2)}, against ${byChance.toFixed(2)} when rewired`;
  if (!stronger) monitor.notice(`The communities are no stronger than chance: ${figures}.`);
}
