// Times the metrics and analyses at scale. Each time is also given in breadth-first searches of the same graph.
//   npm run bench:analysis -- [NODES] [SHAPE...]
//   npm run bench:analysis -- igraph FILE [betweenness|closeness]     exact values, side by side with igraph
//   npm run bench:analysis -- yardsticks FILE [plain|weighted]        a million nodes, against sfdp's time for FILE
import { cpuAnalyses } from '../src/compute/cpu/cpu-analyses';
import { analyse, ANALYSIS_NAMES } from '../src/core/analysis/analysis-table';
import { applyFilters } from '../src/core/analysis/apply-filters';
import { componentsOf } from '../src/core/analysis/components';
import { searchNodes } from '../src/core/analysis/search';
import { sortOrder } from '../src/core/analysis/sort-order';
import { indicesBelow } from '../src/core/ascending-order';
import { adjacencyOf } from '../src/core/graph/adjacency';
import { LABEL, type Graph, type Topology } from '../src/core/graph/graph';
import { TextSet } from '../src/core/graph/text-set';
import { preservationColumn } from '../src/core/metrics/node-preservation';
import { createProbe } from '../src/core/metrics/probe';
import { scoreLayout } from '../src/core/metrics/score-layout';
import { unmonitored } from '../src/core/monitor';
import { roadTopology } from '../src/core/samples/road';
import { numbered } from '../src/core/samples/sample-table';
import { socialTopology } from '../src/core/samples/social';
import { randomPositions, randomTopology, smoothedPositions } from '../tests/support/drawings';
import { againstIgraph, inYardsticks } from './centrality';

function forest(nodeCount: number, parentOf: (node: number) => number): Topology {
  const sources = indicesBelow(nodeCount).filter((node) => parentOf(node) !== node);
  return { nodeCount, sources, targets: sources.map(parentOf) };
}

const SHAPES: Record<string, (nodes: number) => Topology> = {
  road: roadTopology,
  social: socialTopology,
  hub: (nodes) => forest(nodes, (node) => (node % 3 === 2 ? node - 1 : 0)),
  path: (nodes) => forest(nodes, (node) => Math.max(0, node - 1)),
  islands: (nodes) => forest(nodes, (node) => (node % 10 === 0 ? node : node - 1)),
  dense: (nodes) => randomTopology(nodes / 200, 5 * nodes),
  edgeless: (nodes) => forest(nodes, (node) => node),
};

function labelled(graph: Graph): Graph {
  const texts = new TextSet();
  const encoder = new TextEncoder();
  const codes = new Int32Array(graph.nodeCount).map((_, node) => {
    const bytes = encoder.encode(`Place ${(Math.imul(node, 0x9e3779b1) >>> 0).toString(36)} Street`);
    return texts.add(bytes, 0, bytes.length);
  });
  return { ...graph, nodeColumns: [{ name: LABEL, type: 'text', codes, texts: texts.finish() }] };
}

function cpuSeconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

function timeShape(shape: string, nodes: number): void {
  const graph = labelled(numbered(SHAPES[shape](nodes)));
  const adjacency = adjacencyOf(graph);
  const positions = shape === 'dense' ? randomPositions(graph.nodeCount) : smoothedPositions(adjacency, 1);
  const probe = createProbe(adjacency);
  const context = { graph, adjacency, monitor: unmonitored, kernels: cpuAnalyses(1) };
  const jobs: Record<string, () => unknown> = {
    'five scores': () => scoreLayout(adjacency, positions),
    'five scores, one point': () => scoreLayout(adjacency, new Float32Array(positions.length)),
    'probe, once': () => createProbe(adjacency),
    'probe, each frame': () => probe(positions),
    'NP1 of every node': () => preservationColumn(adjacency, positions),
    ...Object.fromEntries(ANALYSIS_NAMES.map((name) => [name, () => analyse(name, context)])),
    'largest component': () => applyFilters(graph, [{ kind: 'largest-component', enabled: true }]),
    'search for text': () => searchNodes(graph, 'street', { adjacency }),
    'search for digits': () => searchNodes(graph, '12', { adjacency }),
    'sort by label': () => sortOrder(graph, 'nodes', { column: LABEL }),
  };
  const search = Math.min(...[1, 2, 3].map(() => cpuSeconds(() => componentsOf(adjacency))));
  console.log(`\n${shape}: ${graph.nodeCount} nodes, ${graph.edgeCount} edges`);
  for (const [name, job] of Object.entries(jobs)) {
    const seconds = cpuSeconds(job);
    console.log(
      `  ${name.padEnd(24)}${seconds.toFixed(2).padStart(6)} s${(seconds / search).toFixed(0).padStart(6)} searches`,
    );
  }
}

const [first = '1000000', ...rest] = process.argv.slice(2);
if (first === 'igraph') void againstIgraph(...rest);
else if (first === 'yardsticks') void inYardsticks(...rest);
else for (const shape of rest.length > 0 ? rest : Object.keys(SHAPES)) timeShape(shape, Number(first));
