import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { GraphDocument } from '../../core/document/document';
import { InputError, messageOf } from '../../core/errors';
import { unmonitored, type Monitor } from '../../core/monitor';
import { writeAtomically } from '../output/atomic-write';
import { SIGNATURE, startsAsProject } from './container';

export async function saveProject(path: string, document: GraphDocument, monitor = unmonitored): Promise<void> {
  const { writeProject } = await import('./write-project');
  await writeAtomically(path, writeProject({ graph: document.graph, document }, monitor));
}

export async function loadProject(path: string, monitor: Monitor = unmonitored): Promise<GraphDocument> {
  const { ProjectReader } = await import('./read-project');
  const file = await open(path, 'r').catch((error: unknown) => {
    throw new InputError(`Could not open ${path}: ${messageOf(error)}`, { cause: error });
  });
  try {
    return await new ProjectReader(file, basename(path), (await file.stat()).size, monitor).read();
  } finally {
    await file.close();
  }
}

/**
 * Goes by content, but a file that is named as a project counts too, so that a damaged one is reported as such. A path
 * that cannot be read is no project, and a pipe is left unread.
 */
export async function isProjectFile(path: string): Promise<boolean> {
  try {
    if (!(await stat(path)).isFile()) return false;
    const file = await open(path, 'r');
    const { buffer } = await file.read(Buffer.alloc(SIGNATURE.length)).finally(() => file.close());
    return startsAsProject(buffer) || /\.heavytail$/i.test(path);
  } catch {
    return false;
  }
}
