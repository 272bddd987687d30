// Times what is done with groups, on a generated social graph or on files, and tells how the communities compare with chance.
//   npm run bench:groups -- [NODES | FILE...]
import { communitiesOf, COMMUNITY_SEED } from '../src/core/analysis/louvain/louvain';
import { adjacencyOf } from '../src/core/graph/adjacency';
import type { Column } from '../src/core/graph/columns';
import { LABEL, type Graph } from '../src/core/graph/graph';
import { textListOf } from '../src/core/graph/text-list';
import { testAgainstChance } from '../src/core/groups/chance';
import { sizeWithin } from '../src/core/groups/projection';
import { summaryOfNodes } from '../src/core/groups/summary';
import { unmonitored } from '../src/core/monitor';
import { numbered } from '../src/core/samples/sample-table';
import { socialTopology } from '../src/core/samples/social';
import { namedGroupsOf } from '../src/core/scene/build/group-names';
import { collapsedGraph, projectedGraph } from '../src/engine/derived-graphs';
import { readDocument } from '../src/engine/read-document';

function labelledSocialGraph(nodeCount: number): Graph {
  const labels = Array.from(
    { length: nodeCount },
    (_, node) => `Person ${(Math.imul(node, 0x9e3779b1) >>> 0).toString(36)}`,
  );
  const codes = Int32Array.from(labels.keys());
  return {
    ...numbered(socialTopology(nodeCount)),
    nodeColumns: [{ name: LABEL, type: 'text', codes, texts: textListOf(labels) }],
  };
}

function timed<T>(title: string, work: () => T): T {
  const start = performance.now();
  const result = work();
  console.log(`  ${title.padEnd(28)}${((performance.now() - start) / 1000).toFixed(2).padStart(7)} s`);
  return result;
}

function measure(name: string, given: Graph): void {
  console.log(`${name}: ${given.nodeCount} nodes, ${given.edgeCount} edges`);
  const adjacency = adjacencyOf(given);
  const { labels } = timed('Communities', () => communitiesOf(adjacency, COMMUNITY_SEED, unmonitored));
  const column: Column = { name: 'community', type: 'integer', values: Float64Array.from(labels) };
  const parity: Column = { name: 'odd', type: 'boolean', values: Int8Array.from(labels, (_, node) => node % 2) };
  const graph = { ...given, nodeColumns: [...given.nodeColumns, column, parity] };

  const test = timed('Comparison with chance', () => testAgainstChance(adjacency, labels, unmonitored));
  const { ofNode, values } = timed('Names', () => namedGroupsOf(graph, column, { kind: 'auto' }));
  const largest = Uint8Array.from(labels, (label) => Number(label === 0));
  timed('Summary of the largest', () => summaryOfNodes(graph, largest, { groups: { ofNode, count: values.length } }));
  timed('Collapse', () => collapsedGraph(graph, column.name, unmonitored));
  timed('Open the largest', () => collapsedGraph(graph, column.name, unmonitored, { open: [0] }));
  const odd = Uint32Array.from({ length: graph.nodeCount >> 1 }, (_, at) => 2 * at + 1);
  const size = timed('Size of a projection', () => sizeWithin(adjacency, odd, 3_000_000, unmonitored));
  const { edgeCount } = timed('Projection', () => projectedGraph(graph, parity.name, true, size, unmonitored));
  console.log(`  With ${size.minShared} shared: ${size.edges} edges said beforehand, ${edgeCount} made`);
  console.log(`  ${JSON.stringify(test)}`);
}

async function main(given: string[]): Promise<void> {
  for (const each of given.length > 0 ? given : ['1000000']) {
    if (/^\d+$/.test(each)) measure('social', labelledSocialGraph(Number(each)));
    else measure(each, (await readDocument([each], {}, unmonitored)).document.graph);
  }
}

void main(process.argv.slice(2));
