// The centralities against igraph's, and in yardsticks. See analysis.ts for the usage.
import { execFileSync } from 'node:child_process';
import type { AnalysisName } from '../src/core/analysis/analysis-table';
import { adjacencyOf } from '../src/core/graph/adjacency';
import type { Graph } from '../src/core/graph/graph';
import { unmonitored } from '../src/core/monitor';
import type { ParameterValues } from '../src/core/parameters';
import { seededRandom } from '../src/core/random';
import { buildSample } from '../src/core/samples/sample-table';
import { analyseShown, shownStatistics } from '../src/engine/shown-analyses';
import { readGraph } from '../src/formats/read-graph';

const IGRAPH = `
import igraph, json, sys, time
nodes, edges, name = json.load(sys.stdin)
graph = igraph.Graph(nodes, edges).simplify()
started = time.perf_counter()
values = getattr(graph, name)()
json.dump([time.perf_counter() - started, values], sys.stdout)`;

function timed<T>(work: () => T): [seconds: number, result: T] {
  const started = performance.now();
  const result = work();
  return [(performance.now() - started) / 1000, result];
}

const read = async (path: string): Promise<Graph> => (await readGraph([path], { directed: false }, unmonitored)).graph;
const pairsOf = ({ sources, targets }: Graph): number[][] => Array.from(sources, (source, at) => [source, targets[at]]);
const row = (...cells: unknown[]): void => console.log(`| ${cells.join(' | ')} |`);

function run(graph: Graph, name: AnalysisName, parameters: ParameterValues) {
  return analyseShown({ name, parameters, graph, shown: { adjacency: adjacencyOf(graph) } }, unmonitored);
}

/** Exact values on a connected graph. Our time includes finding the neighbours, and igraph's does not. */
export async function againstIgraph(path: string, name: 'betweenness' | 'closeness' = 'betweenness'): Promise<void> {
  const graph = await read(path);
  const { nodeCount } = graph;
  const [seconds, { values }] = timed(() => run(graph, name, { exact: true }));
  console.log(`Exact ${name} takes ${seconds.toFixed(1)} s.`);
  const input = JSON.stringify([nodeCount, pairsOf(graph), name]);
  const printed = execFileSync(process.env.PYTHON ?? '/usr/bin/python3', ['-c', IGRAPH], { input, maxBuffer: 2 ** 30 });
  const [theirSeconds, theirs] = JSON.parse(String(printed));
  const scale = name === 'betweenness' ? 2 / ((nodeCount - 1) * (nodeCount - 2)) : 1;
  const miss = values.reduce((most, value, node) => Math.max(most, Math.abs(value - scale * theirs[node])), 0);
  console.log(
    `igraph takes ${theirSeconds.toFixed(1)} s, which is ${(theirSeconds / seconds).toFixed(1)} times as long.`,
  );
  console.log(`The values differ by at most ${miss.toExponential(0)}.`);
}

/** A yardstick is what Graphviz sfdp takes for the graph in the file, which is fe_4elt2 in our figures. */
export async function inYardsticks(path: string, kind: 'plain' | 'weighted' = 'plain'): Promise<void> {
  const edges = pairsOf(await read(path)).map((pair) => pair.join('--'));
  const input = `graph { node [shape=point, label=""];\n${edges.join(';\n')} }`;
  const flags = ['-Tplain', '-Goverlap=true', '-Gsplines=none'];
  const [yardstick] = timed(() => execFileSync('sfdp', flags, { input, stdio: ['pipe', 'ignore', 'ignore'] }));
  console.log(`One yardstick is ${yardstick.toFixed(2)} s.`);
  row('graph', 'analysis', 'seconds', 'yardsticks', 'estimated');
  for (const sample of ['social-1m', 'roads-1m'] as const) {
    const graph = kind === 'plain' ? buildSample(sample) : withWeightsAndDirection(buildSample(sample));
    const report = (name: string, seconds: number, estimate = 'no'): void =>
      row(sample, name, seconds.toFixed(1), (seconds / yardstick).toFixed(1), estimate);
    for (const name of ['betweenness', 'closeness', 'eigenvector', 'clustering', 'strength', 'community'] as const) {
      const [seconds, { origin }] = timed(() => run(graph, name, kind === 'plain' ? {} : { weight: 'weight' }));
      report(name, seconds, origin.estimate);
    }
    const shown = { adjacency: adjacencyOf(graph) };
    const [seconds, { diameter }] = timed(() => shownStatistics({ graph, shown }, unmonitored));
    report(
      'summary',
      seconds,
      diameter.atLeast < diameter.atMost ? `diameter ${diameter.atLeast} to ${diameter.atMost}` : 'no',
    );
  }
}

/** One edge in four is one-way. */
function withWeightsAndDirection(graph: Graph): Graph {
  const random = seededRandom(1);
  const values = Float64Array.from(graph.sources, () => 1 + 9 * random());
  const directed = Uint8Array.from(graph.sources, () => Number(random() < 0.25));
  return { ...graph, directed, edgeColumns: [{ name: 'weight', type: 'number', values }] };
}
