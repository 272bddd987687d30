import type { Command } from 'commander';
import { countComponents } from '../core/analysis/components';
import { describeStatistics, type GraphStatistics } from '../core/analysis/graph-statistics';
import type { Column, TimeFormat } from '../core/graph/columns';
import type { ReadDocument } from '../engine/read-document';
import { addImportFlags, type ImportFlags } from './flags/import-flags';
import { addSubgraphFlags, type SubgraphFlags } from './flags/subgraph-flags';
import { printJson, printResult, terminal } from './terminal/terminal';
import { aligned, counted, grouped } from './terminal/text';

type AttributeInfo = Pick<Column, 'name' | 'type'> & { time?: TimeFormat };

interface Info {
  format: string;
  nodes: number;
  edges: number;
  direction: 'directed' | 'undirected' | 'mixed';
  components: number;
  /** In nodes. */
  largestComponent: number;
  nodeAttributes: AttributeInfo[];
  edgeAttributes: AttributeInfo[];
  hasPositions: boolean;
  /** The names of a project's layers. */
  layers?: string[];
  notices: string[];
  /** Of what the filters leave. */
  summary?: GraphStatistics;
}

export function addInfoCommand(program: Command): void {
  const command = program
    .command('info')
    .description('say what is in a graph file')
    .argument('<files...>', 'a graph, a node table and an edge table, or a project')
    .option('--summary', 'also work out density, clustering, the diameter and the degrees')
    .option('--json', 'report as JSON')
    .action(async (paths: string[], flags: ImportFlags & SubgraphFlags & { json?: boolean; summary?: boolean }) => {
      const { readInput } = await import('./steps/read');
      const { withStepsTaken } = await import('./steps/subgraph');
      const read = withStepsTaken(await readInput(paths, flags), flags);
      const info = { ...infoOf(read), summary: flags.summary ? await summaryOf(read) : undefined };
      if (flags.json) printJson(info);
      else printResult(describe(info));
    });
  addImportFlags(addSubgraphFlags(command));
}

async function summaryOf({ document: { graph, filters } }: ReadDocument): Promise<GraphStatistics> {
  const { shownStatistics } = await import('../engine/shown-analyses');
  const { visibleGraphOf } = await import('../engine/visible-graph');
  return shownStatistics({ graph, shown: visibleGraphOf(graph, filters, terminal) }, terminal);
}

function infoOf({ document: { graph, layers }, format, notices, isProject }: ReadDocument): Info {
  const { count, largest } = countComponents(graph);
  const attributesOf = (columns: readonly Column[]): AttributeInfo[] =>
    columns.map(({ name, type, time }) => ({ name, type, time: time?.format }));
  return {
    format,
    nodes: graph.nodeCount,
    edges: graph.edgeCount,
    direction: graph.directed === true ? 'directed' : graph.directed === false ? 'undirected' : 'mixed',
    components: count,
    largestComponent: largest,
    nodeAttributes: attributesOf(graph.nodeColumns),
    edgeAttributes: attributesOf(graph.edgeColumns),
    hasPositions: layers.length > 0,
    layers: isProject ? layers.map(({ name }) => name) : undefined,
    notices,
  };
}

function describe(info: Info): string {
  const listed = (items: string[]): string => items.join(', ') || 'none';
  const typed = ({ name, type, time }: AttributeInfo): string => `${name} (${time ? 'time' : type})`;
  const largest = info.components > 1 ? `, the largest with ${counted(info.largestComponent, 'node')}` : '';
  return aligned([
    ['Format', info.format],
    ['Nodes', grouped(info.nodes)],
    ['Edges', `${grouped(info.edges)}, ${info.direction}`],
    ['Components', grouped(info.components) + largest],
    ['Node attributes', listed(info.nodeAttributes.map(typed))],
    ['Edge attributes', listed(info.edgeAttributes.map(typed))],
    info.layers ? ['Layers', listed(info.layers)] : ['Positions', info.hasPositions ? 'yes' : 'no'],
    ...(info.summary ? [[], ['Summary'], ...describeStatistics(info.summary)] : []),
  ]);
}
