import type { Command } from 'commander';
import { addImportFlags } from './flags/import-flags';
import { addSubgraphFlags } from './flags/subgraph-flags';
import type { PathFlags } from './steps/find-path';

export function addPathCommand(program: Command): void {
  const command = program
    .command('path')
    .description('find a shortest path, along the direction of the edges unless --undirected is given')
    .argument('<files...>', 'a graph, a node table and an edge table, or a project')
    .requiredOption('--from <node>', 'an id, or a label that only one node has')
    .requiredOption('--to <node>', 'the same')
    .option('--length <attribute>', 'an edge attribute to add up; by default each edge counts 1')
    .option('--json', 'report as JSON')
    .action(async (paths: string[], flags: PathFlags) => (await import('./steps/find-path')).findPath(paths, flags));
  addImportFlags(addSubgraphFlags(command));
}
