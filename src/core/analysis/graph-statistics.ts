import { degreeOf } from '../graph/adjacency';
import { breadthFirst, mainRun } from '../graph/renumber';
import { portion } from '../monitor';
import type { AnalysisContext } from './analysis-descriptor';
import { clustering, pairs } from './centrality/clustering';
import { degrees } from './degree';
import { diameterOf, type Bounds } from './diameter';
import { largestOf, linksOf } from './links';

/** A graph in a few figures. Components, clustering and the diameter take no notice of direction. */
export interface GraphStatistics {
  nodes: number;
  /** As written, with repeats and loops. So are degrees. */
  edges: number;
  loops: number;
  /** The share of the possible edges that are there, without repeats and loops. With direction twice as many are possible. */
  density: number;
  components: number;
  /** In nodes. */
  largestComponent: number;
  /** The mean over all nodes, and the share of all pairs of a node's neighbours that are joined. */
  clustering: { mean: number; transitivity: number; estimated: boolean };
  diameter: Bounds;
  /** Each degree that occurs, in rising order, with the number of nodes that have it. */
  degrees: { degree: number; nodes: number }[];
}

export function statisticsOf({ graph, adjacency: given, monitor, kernels }: AnalysisContext): GraphStatistics {
  const { nodeCount: nodes, edgeCount: edges, sources, targets } = graph;
  const runs = breadthFirst(given);
  const { adjacency, starts } = runs;
  const { values, estimate } = clustering({ adjacency, kernels, monitor: portion(monitor, 0, 0.3) });
  let [sum, closed, possible] = [0, 0, 0];
  for (let node = 0; node < nodes; node++) {
    sum += values[node];
    closed += values[node] * pairs(degreeOf(adjacency, node));
    possible += pairs(degreeOf(adjacency, node));
  }
  const entries = (graph.directed === false ? adjacency : linksOf(graph, 'out')).neighbours.length;
  const [first, end] = mainRun(starts);
  return {
    nodes,
    edges,
    loops: sources.reduce((count, source, edge) => count + Number(source === targets[edge]), 0),
    density: entries && entries / (nodes * (nodes - 1)),
    components: starts.length - 1,
    largestComponent: nodes && end - first,
    clustering: { mean: sum && sum / nodes, transitivity: closed && closed / possible, estimated: Boolean(estimate) },
    diameter: diameterOf(runs, portion(monitor, 0.3, 1)),
    degrees: tallyOf(degrees(graph)),
  };
}

function tallyOf(values: Uint32Array): GraphStatistics['degrees'] {
  const counts = new Uint32Array(largestOf(values) + 1);
  for (let node = 0; node < values.length; node++) counts[values[node]]++;
  const tally: GraphStatistics['degrees'] = [];
  counts.forEach((nodes, degree) => nodes > 0 && tally.push({ degree, nodes }));
  return tally;
}

/** Each figure's name and its value in words. */
export function describeStatistics(statistics: GraphStatistics): [name: string, value: string][] {
  const { nodes, edges, loops, density, components, largestComponent, diameter } = statistics;
  const whole = (count: number): string => count.toLocaleString('en');
  const short = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });
  const about = statistics.clustering.estimated ? 'about ' : '';
  const { atLeast, atMost } = diameter;
  return [
    ['Nodes', whole(nodes)],
    ['Edges', whole(edges) + (loops > 0 ? `, with ${whole(loops)} loop${loops === 1 ? '' : 's'}` : '')],
    ['Mean degree', short(nodes && (2 * edges) / nodes)],
    ['Density', short(density)],
    ['Components', whole(components) + (components > 1 ? `, the largest of ${whole(largestComponent)}` : '')],
    ['Mean clustering', about + short(statistics.clustering.mean)],
    ['Transitivity', about + short(statistics.clustering.transitivity)],
    ['Diameter', atLeast === atMost ? whole(atLeast) : `at least ${whole(atLeast)}, at most ${whole(atMost)}`],
  ];
}
