import type { Command } from 'commander';
import { checkComputeOptions } from '../core/layout/options';
import { addImportFlags, type ImportFlags } from './flags/import-flags';
import { addOutputFlags, type OutputFlags } from './flags/output-flags';
import { addSubgraphFlags, type SubgraphFlags } from './flags/subgraph-flags';
import { count } from './flags/values';

type ConvertFlags = ImportFlags & OutputFlags & SubgraphFlags & { positions?: string };

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('write a graph in another format, with no layout')
    .argument('<files...>', 'a graph, a node table and an edge table, or a project')
    .option('--positions <table>', 'a table of id, x and y to place the nodes by')
    .option('--threads <n>', 'for analyses; by default, one for each core', count)
    .action(convert);
  addImportFlags(addSubgraphFlags(addOutputFlags(command)));
}

async function convert(paths: string[], flags: ConvertFlags): Promise<void> {
  const { guardInputs, planOutput } = await import('./steps/output');
  const { readInput } = await import('./steps/read');
  const { convertDocument } = await import('./steps/convert-document');
  const { withStepsTaken } = await import('./steps/subgraph');
  checkComputeOptions({ backend: 'cpu', threads: flags.threads });
  const output = await planOutput(flags);
  const read = withStepsTaken(await readInput(paths, flags), flags);
  const options = { isProject: read.isProject, positionsTable: flags.positions };
  await convertDocument(read.document, await guardInputs(output, read, flags.positions), options);
}
