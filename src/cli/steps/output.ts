import { once } from 'node:events';
import { basename } from 'node:path';
import type { Subject } from '../../core/analysis/filter';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import { checkPictureOptions, type PictureOptions } from '../../core/scene/picture-options';
import { exportDocument, exportedPieces, type ExportOptions } from '../../engine/export';
import type { KnownFile } from '../../engine/file-stamp';
import { checkKeepsInputs, inputAt, type InputFile } from '../../engine/protect-inputs';
import { checkWritable } from '../../formats/output/atomic-write';
import { blocksOf } from '../../formats/output/blocks';
import type { OutputFormat } from '../../formats/output/writer';
import { OUTPUT_FORMATS, outputFormatFor } from '../../formats/writers';
import { formatOwnerOf, type OutputFlags } from '../flags/output-flags';
import { idleFlags, valuesFor } from '../flags/parameter-flags';
import { interruptibly } from '../terminal/interruptible';
import { clearBar, keepResultsOffStandardOutput, terminal } from '../terminal/terminal';

export interface Output {
  flags: OutputFlags;
  format: OutputFormat;
  /** The project that was read, if the output replaces it. */
  replacing?: KnownFile;
}

const STANDARD_OUTPUT = '-';
const BINARY_FORMATS = ['png', 'pdf', 'project'];

/** Finds all that is wrong with the output before any long work. `usualTable` is for a table that nothing else decides. */
export async function planOutput(flags: OutputFlags, usualTable: Subject = 'nodes'): Promise<Output> {
  const format = formatOf(flags, usualTable);
  const isPicture = format.content === 'picture';
  if (isPicture) checkPictureOptions(pictureOptionsOf(flags));
  const idle = idleFlags(OUTPUT_FORMATS.map(formatOwnerOf), [formatOwnerOf(format)], flags);
  if (flags.htmlAttribute?.length && !format.interactive) idle.unshift('--html-attribute');
  for (const text of ['caption', 'title'] as const) {
    if (flags[text] !== undefined && !isPicture && format.content !== 'project') idle.unshift(`--${text}`);
  }
  if (flags.size && (!isPicture || format.interactive)) idle.unshift('--size');
  if (idle.length > 0) terminal.notice(`A .${format.endings[0]} takes no ${idle.join(' or ')}.`);
  if (flags.output !== STANDARD_OUTPUT) await checkWritable(flags.output);
  else if (process.stdout.isTTY && BINARY_FORMATS.includes(format.id)) {
    throw new InputError(`A ${format.name} is not text. Send it to a file or a pipe, not to the terminal.`);
  } else keepResultsOffStandardOutput();
  return { flags, format };
}

function pictureOptionsOf({ size, htmlAttribute: names, ...flags }: OutputFlags): PictureOptions {
  return {
    ...size,
    ...textsOf(flags),
    attributes: names?.length ? names.filter((name) => name !== 'none') : undefined,
  };
}

/** Only those that were given, so that a project keeps its own. */
function textsOf({
  title,
  caption,
}: Pick<OutputFlags, 'title' | 'caption'>): Pick<PictureOptions, 'title' | 'caption'> {
  return { ...(title !== undefined && { title }), ...(caption !== undefined && { caption }) };
}

function formatOf({ output, outputFormat, table }: OutputFlags, usualTable: Subject): OutputFormat {
  const name = outputFormat ? `.${outputFormat}` : output === STANDARD_OUTPUT ? '.csv' : output;
  const format = outputFormatFor(name);
  if (format.content === 'node table') return outputFormatFor(name, table ?? usualTable);
  if (format.content === 'edge table') return outputFormatFor(name, table ?? format.id);
  if (table) throw new InputError(`--table is for a .csv, which ${basename(name)} is not.`);
  return format;
}

/** Refuses an output that would destroy an input's data. Call it once the input is read, and before the long work. */
export async function guardInputs(
  output: Output,
  { document, project, inputs }: { document: GraphDocument; project?: KnownFile; inputs: InputFile[] },
  positionsTable?: string,
): Promise<Output> {
  const { output: path, overwrite } = output.flags;
  if (overwrite || path === STANDARD_OUTPUT) return output;
  const all = positionsTable === undefined ? inputs : [...inputs, { path: positionsTable }];
  await checkKeepsInputs({ path, format: output.format }, document, all, 'Choose another name, or give --overwrite.');
  return { ...output, replacing: project && inputAt(path, [project]) };
}

/** With `styled`, a data file gets the colours and sizes of the document, as it does from the app. */
export async function writeOutput(
  plain: GraphDocument,
  { flags, format, replacing }: Output,
  styled: boolean,
): Promise<void> {
  const { output, theme } = flags;
  const document = { ...plain, appearance: { ...plain.appearance, ...textsOf(flags) } };
  const picture = pictureOptionsOf(flags);
  const parameters = valuesFor(formatOwnerOf(format), flags);
  const options: ExportOptions = { format: format.id, theme, picture, parameters, unstyled: !styled, replacing };
  if (output !== STANDARD_OUTPUT) return interruptibly((monitor) => exportDocument(output, document, options, monitor));
  const monitor = process.stdout.isTTY ? { ...terminal, progress: clearBar } : terminal;
  for await (const block of blocksOf(await exportedPieces(format, document, options, monitor))) {
    if (!process.stdout.write(block)) await once(process.stdout, 'drain');
  }
  clearBar();
}
