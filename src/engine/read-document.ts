import { basename } from 'node:path';
import type { GraphDocument } from '../core/document/document';
import { InputError } from '../core/errors';
import type { ImportOptions } from '../core/graph/import-options';
import type { Monitor } from '../core/monitor';
import { withTimesRecognised } from '../core/time/recognise-times';
import { STANDARD_INPUT } from '../formats/input/byte-stream';
import { isPackedProject, loadPackedProject } from '../formats/project/packed-project';
import { isProjectFile, loadProject } from '../formats/project/project-file';
import { readGraph } from '../formats/read-graph';
import { stampOf, type KnownFile } from './file-stamp';
import { firstDocument } from './first-document';

const ENDINGS = /(?<=.)(\.[^.]+)?\.(gz|zip|bz2|xz|zst)$|(?<=.)\.[^.]+$/i;

export interface ReadDocument {
  document: GraphDocument;
  format: string;
  notices: string[];
  isProject: boolean;
  /** The project's file, where a save may go back to it: not if it is compressed. */
  project?: KnownFile;
}

/** Reads a project, or the graph that one or more files hold together. */
export async function readDocument(paths: string[], options: ImportOptions, monitor: Monitor): Promise<ReadDocument> {
  const forms = await Promise.all(paths.map(projectFormOf));
  const at = forms.findIndex(Boolean);
  if (at >= 0 && paths.length > 1) throw new InputError(`${basename(paths[at])} is a project. Open it alone.`);
  const [path] = paths;
  if (at >= 0) {
    const project = forms[0] === 'plain' ? { path, stamp: await stampOf(path) } : undefined;
    const document = await (project ? loadProject : loadPackedProject)(path, monitor);
    return { document, format: 'Heavytail project', notices: [], isProject: true, project };
  }
  const { format, ...read } = await readGraph(paths, options, monitor);
  const notices = [...read.notices];
  const graph = withTimesRecognised(read.graph, (text) => notices.push(text));
  const name = path === STANDARD_INPUT ? 'graph' : basename(path).replace(ENDINGS, '');
  return { document: firstDocument(name, graph), format, notices, isProject: false };
}

/** `undefined` for what is no project. */
export async function projectFormOf(path: string): Promise<'plain' | 'packed' | undefined> {
  if (path === STANDARD_INPUT) return undefined;
  if (await isPackedProject(path)) return 'packed';
  return (await isProjectFile(path)) ? 'plain' : undefined;
}
