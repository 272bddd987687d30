import { basename } from 'node:path';
import type { GraphDocument } from '../core/document/document';
import { InputError } from '../core/errors';
import type { ImportOptions } from '../core/graph/import-options';
import type { Monitor } from '../core/monitor';
import { isProjectFile, loadProject } from '../formats/project/project-file';
import { readGraph } from '../formats/read-graph';
import { firstDocument } from './first-document';

export interface ReadDocument {
  document: GraphDocument;
  format: string;
  notices: string[];
  isProject: boolean;
}

/** Reads a project, or the graph that one or more files hold together. */
export async function readDocument(paths: string[], options: ImportOptions, monitor: Monitor): Promise<ReadDocument> {
  const projects = await Promise.all(paths.map(isProjectFile));
  if (projects.includes(true)) {
    if (paths.length > 1)
      throw new InputError(`${basename(paths[projects.indexOf(true)])} is a project. Open it alone.`);
    return {
      document: await loadProject(paths[0], monitor),
      format: 'Heavytail project',
      notices: [],
      isProject: true,
    };
  }
  const { graph, format, notices } = await readGraph(paths, options, monitor);
  const name = basename(paths[0]).replace(/(?<=.)(\.[^.]+)?\.(gz|zip)$|(?<=.)\.[^.]+$/i, '');
  return { document: firstDocument(name, graph), format, notices: [...notices], isProject: false };
}
