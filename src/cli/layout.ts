import type { Command } from 'commander';
import { addImportFlags } from './flags/import-flags';
import { addLayoutFlags, type LayoutFlags } from './flags/layout-flags';
import { addOutputFlags } from './flags/output-flags';
import { addSubgraphFlags } from './flags/subgraph-flags';

export function addLayoutCommand(program: Command): void {
  const command = program
    .command('layout')
    .description('lay a graph out, and write its positions, a picture or a project')
    .argument('<files...>', 'a graph, a node table and an edge table, or a project')
    .option('--json', 'report what ran, and the time of each phase, as JSON')
    .action(async (paths: string[], flags: LayoutFlags) =>
      (await import('./steps/run-layout')).runLayout(paths, flags),
    );
  addImportFlags(addLayoutFlags(addSubgraphFlags(addOutputFlags(command))));
}
