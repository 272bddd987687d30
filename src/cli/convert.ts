import type { Command } from 'commander';
import { addImportFlags, type ImportFlags } from './flags/import-flags';
import { addOutputFlags, type OutputFlags } from './flags/output-flags';

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('write a graph in another format, with no layout')
    .argument('<files...>', 'a graph, a node table and an edge table, or a project')
    .option('--positions <table>', 'a table of id, x and y to place the nodes by')
    .action(convert);
  addImportFlags(addOutputFlags(command));
}

async function convert(paths: string[], flags: ImportFlags & OutputFlags & { positions?: string }): Promise<void> {
  const { guardInputs, planOutput } = await import('./steps/output');
  const { readInput } = await import('./steps/read');
  const { convertDocument } = await import('./steps/convert-document');
  const output = await planOutput(flags);
  const read = await readInput(paths, flags);
  const options = { isProject: read.isProject, positionsTable: flags.positions };
  await convertDocument(read.document, await guardInputs(output, read, flags.positions), options);
}
