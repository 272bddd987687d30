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
  const { planOutput } = await import('./steps/output');
  const { readInput } = await import('./steps/read');
  const { convertDocument } = await import('./steps/convert-document');
  const output = await planOutput(flags);
  const { document, isProject } = await readInput(paths, flags);
  await convertDocument(document, output, { isProject, positionsTable: flags.positions });
}
