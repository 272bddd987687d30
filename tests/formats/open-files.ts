import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGraph } from '../../src/formats/read-graph';
import { described } from '../support/described-graph';
import { scratchFolders } from '../support/scratch';

const newFolder = scratchFolders();

/** Writes files, given by name, into a new folder and returns their paths. */
export function saved(files) {
  const folder = newFolder();
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}

export async function openPaths(paths, options) {
  const result = await readGraph(paths, options);
  const { nodes, edges } = described(result.graph);
  const ids = nodes.map((node) => node.$id);
  return { ...result, nodes, edges, ids, ends: edges.map((edge) => edge.$ends), report: result.notices.join('\n') };
}

export const openFiles = (files, options) => openPaths(saved(files), options);
export const openFile = (name, content, options) => openFiles({ [name]: content }, options);
