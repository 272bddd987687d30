import { basename } from 'node:path';
import type { Subject } from '../../core/analysis/filter';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import { checkPictureOptions } from '../../core/scene/model/picture-options';
import { checkWritable } from '../../formats/output/atomic-write';
import type { OutputFormat } from '../../formats/output/writer';
import { outputFormatFor, writeGraphFile } from '../../formats/writers';
import type { OutputFlags } from '../flags/output-flags';
import { interruptibly } from '../terminal/interruptible';
import { terminal } from '../terminal/terminal';
import { shownPositionsOf } from './positions';

/** What a file holds, which decides what has to be worked out for it. */
type Content = 'node table' | 'edge table' | 'graph' | 'picture' | 'project';

export interface Output {
  flags: OutputFlags;
  format: OutputFormat;
  content: Content;
}

const TABLE_ENDING = /\.csv$/i;
const CONTENTS: Partial<Record<string, Content>> = {
  nodes: 'node table',
  edges: 'edge table',
  png: 'picture',
  svg: 'picture',
  project: 'project',
};

/** Finds all that is wrong with the output before any long work. `usualTable` is for a table that nothing else decides. */
export async function planOutput(flags: OutputFlags, usualTable: Subject = 'nodes'): Promise<Output> {
  const format = formatOf(flags, usualTable);
  const content = CONTENTS[format.id] ?? 'graph';
  if (content === 'picture') checkPictureOptions(flags.size ?? {});
  else if (flags.size ?? flags.legend ?? flags.transparent ?? flags.svgEdges) {
    terminal.notice('--size, --legend, --transparent and --svg-edges only affect a .png or .svg.');
  }
  await checkWritable(flags.output);
  return { flags, format, content };
}

function formatOf({ output, table }: OutputFlags, usualTable: Subject): OutputFormat {
  const format = outputFormatFor(output);
  if (TABLE_ENDING.test(output))
    return outputFormatFor(output, table ?? (format.id === 'nodes' ? usualTable : format.id));
  if (table) throw new InputError(`--table is for a .csv, which ${basename(output)} is not.`);
  return format;
}

/** With `styled`, a data file gets the colours, sizes and filters of the document, as it does from the app. */
export async function writeOutput(
  document: GraphDocument,
  { flags, format, content }: Output,
  styled: boolean,
): Promise<void> {
  const { output, theme, size, legend, transparent, svgEdges: edges } = flags;
  if (!styled && content !== 'picture' && content !== 'project') {
    const graph = { ...document.graph, positions: shownPositionsOf(document) };
    return interruptibly((monitor) => writeGraphFile(output, { graph }, monitor, format));
  }
  const { exportDocument } = await import('../../engine/export');
  const options = { format: format.id, theme, picture: { ...size, legend, transparent, edges } };
  return interruptibly((monitor) => exportDocument(output, document, options, monitor));
}
