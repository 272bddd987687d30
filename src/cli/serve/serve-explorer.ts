import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../core/errors';
import { launchWorkspace, type Launch } from '../../workspace/host/launch';
import { ExplorerServer } from './server';

/** The bundle is out/cli/heavytail.cjs. */
export const OUT_FOLDER = join(__dirname, '..');

export function checkPaths(paths: string[]): void {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined)
    throw new InputError(`There is no file ${missing}. For the commands, see heavytail --help.`);
}

/** Prints the address and gives it. The server then runs until it is interrupted. */
export async function serveExplorer(launch: Launch, port: number): Promise<string> {
  checkPaths(launch.paths);
  const workspace = launchWorkspace(OUT_FOLDER, launch);
  const server = new ExplorerServer(workspace, OUT_FOLDER);
  let stopping: Promise<unknown> | undefined;
  const stop = (): Promise<unknown> => (stopping ??= server.close().then(() => workspace.close('keep')));
  const address = await server.listen(port).catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  // A terminal and npm each pass on Ctrl-C, so a second signal must not cut the autosave short.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => void stop().finally(() => process.exit()));
  console.log(address);
  if (process.stderr.isTTY) console.error('Heavytail is at the address above. Ctrl-C ends it.');
  return address;
}
