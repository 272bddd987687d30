// Writing over an input is allowed only where the new file is known to hold all that the old one did.
import { createReadStream, fstatSync, statSync, type BigIntStats } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { GraphDocument } from '../core/document/document';
import { InputError } from '../core/errors';
import { findColumn } from '../core/graph/columns';
import type { Graph } from '../core/graph/graph';
import { nodeFinder } from '../core/graph/id-builder';
import { idAt } from '../core/graph/ids';
import type { ImportOptions } from '../core/graph/import-options';
import { unmonitored } from '../core/monitor';
import { STANDARD_INPUT } from '../formats/input/byte-stream';
import { blocksOf } from '../formats/output/blocks';
import type { OutputFormat } from '../formats/output/writer';
import { isProjectFile } from '../formats/project/project-file';
import { readGraph } from '../formats/read-graph';
import { piecesOf } from '../formats/writers';

/** The names of XML's elements and attributes, and JSON's keys. */
const MARKUP_NAME = /<([\w:.-]{1,99})(?=[\s/>])|\s([\w:.-]{1,99})=["']|"([^"\\\n]{1,99})"\s*:/g;
const LONGEST_MATCH = 128;
/** These only say which version of the format a file is in. */
const DECLARATION = /^(xmlns|xsi:|encoding$|standalone$|version$)/;

export interface InputFile {
  path: string;
  options?: ImportOptions;
}

/** The input, if any, that is the file at this path, under whatever name or link. */
export function inputAt<File extends { path: string }>(path: string, inputs: readonly File[]): File | undefined {
  const target = statsOf(path);
  if (!target?.isFile()) return undefined;
  return inputs.find((input) => {
    const found = statsOf(input.path);
    // Some network drives number no files.
    if (target.ino === 0n) return resolve(input.path) === resolve(path);
    return found?.dev === target.dev && found.ino === target.ino;
  });
}

/** `advice` ends the message with what to do instead. */
export async function checkKeepsInputs(
  target: { path: string; format: OutputFormat },
  document: GraphDocument,
  inputs: readonly InputFile[],
  advice: string,
): Promise<void> {
  const input = inputAt(target.path, inputs);
  const loss = input && (await lossOf({ ...input, path: target.path }, target.format, document));
  if (loss)
    throw new InputError(`${basename(target.path)} is an input, and writing over it would lose ${loss}. ${advice}`);
}

function statsOf(path: string): BigIntStats | undefined {
  try {
    return path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

async function lossOf(input: InputFile, format: OutputFormat, document: GraphDocument): Promise<string | undefined> {
  const { content } = format;
  if (await isProjectFile(input.path)) return content === 'project' ? undefined : 'its layers';
  const read =
    content !== 'picture' &&
    content !== 'project' &&
    (await readGraph([input.path], input.options).catch(() => undefined));
  if (!read) return 'the graph as it is written there';
  const { graph } = read;
  if (content === 'node table' && graph.edgeCount > 0) return 'its edges';
  if (content === 'edge table' && (graph.edgeCount === 0 || graph.nodeColumns.length > 0)) return 'its nodes';
  if (document.filters.some(({ enabled }) => enabled)) return 'what the filters hide';
  const unused = unusedPartOf(graph, document.graph);
  if (unused) return unused;
  if (content === 'graph') return lostMarkup(input.path, graph, format);
  const rows = content === 'node table' ? graph.nodeCount : graph.edgeCount;
  return (await countLines(input.path)) > rows + 1 ? 'the lines that were not read as rows' : undefined;
}

/** A table of positions, for one, gives the document nothing but those. */
function unusedPartOf(part: Graph, whole: Graph): string | undefined {
  const column = part.nodeColumns.find(({ name }) => !findColumn(whole.nodeColumns, name));
  if (column) return `its attribute "${column.name}"`;
  if (part.edgeCount > whole.edgeCount) return 'its edges';
  const nodeOf = nodeFinder(whole);
  for (let node = 0; node < part.nodeCount; node++) {
    if (nodeOf(idAt(part.ids, node)) < 0) return `its node "${idAt(part.ids, node)}"`;
  }
  return undefined;
}

/** Whatever a reader passes over, such as times, shapes or a title, shows as a name that our own file would lack. */
async function lostMarkup(path: string, graph: Graph, format: OutputFormat): Promise<string | undefined> {
  const ours = await namesIn(blocksOf(await piecesOf(format, { graph }, unmonitored)));
  const theirs = await namesIn(createReadStream(path));
  if (theirs.size === 0) return 'the graph as it is written there';
  const lost = [...theirs].find((name) => !ours.has(name) && !DECLARATION.test(name));
  return lost && `what it holds as "${lost}"`;
}

async function namesIn(blocks: AsyncIterable<Uint8Array>): Promise<Set<string>> {
  const names = new Set<string>();
  let text = '';
  for await (const block of blocks) {
    text = text.slice(-LONGEST_MATCH) + Buffer.from(block).toString('latin1');
    for (const [, element, attribute, key] of text.matchAll(MARKUP_NAME)) names.add(element ?? attribute ?? key);
  }
  return names;
}

async function countLines(path: string): Promise<number> {
  let lines = 0;
  let inLine = false;
  for await (const block of createReadStream(path) as AsyncIterable<Buffer>) {
    for (let at = 0; at < block.length; at++) {
      const isText = block[at] !== 0x0a && block[at] !== 0x0d;
      if (isText && !inLine) lines++;
      inLine = isText;
    }
  }
  return lines;
}
