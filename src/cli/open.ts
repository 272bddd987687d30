import type { Command } from 'commander';

export function addOpenCommand(program: Command): void {
  program
    .command('open', { isDefault: true })
    .description('open the explorer: in Electron where there is one, else in the browser (the default)')
    .argument('[files...]', 'a graph, a project, or a node table and an edge table')
    .option('--sample', 'open the bundled sample if no file is named')
    .action(async (paths: string[], { sample }: { sample?: boolean }) => {
      const { openExplorer } = await import('./open/open-explorer');
      await openExplorer({ paths, sample });
    });
}
