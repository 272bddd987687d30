import { InvalidArgumentError, type Command } from 'commander';

const HIGHEST_PORT = 65_535;

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is a whole number from 0 to ${HIGHEST_PORT}.`);
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the explorer on a loopback address, and print it')
    .argument('[files...]', 'a graph, a project, or a node table and an edge table')
    .option('--port <number>', 'the port to listen on (default: any that is free)', portNumber)
    .option('--sample', 'open the bundled sample if no file is named')
    .action(async (paths: string[], { port = 0, sample }: { port?: number; sample?: boolean }) => {
      const { serveExplorer } = await import('./serve/serve-explorer');
      await serveExplorer({ paths, sample }, port);
    });
}
