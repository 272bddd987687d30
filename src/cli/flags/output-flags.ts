import { InvalidArgumentError, Option, type Command } from 'commander';
import { ANALYSES, ANALYSIS_NAMES, type AnalysisName } from '../../core/analysis/analysis-table';
import type { Theme } from '../../core/scene/model/appearance';
import type { PictureOptions } from '../../core/scene/picture-options';
import type { OutputFormat } from '../../formats/output/writer';
import { OUTPUT_FORMATS } from '../../formats/writers';
import { addParameterFlags, type FlagOwner } from './parameter-flags';
import { oneOf, repeated } from './values';

const ANALYSIS_COLUMNS = ANALYSIS_NAMES.map((name) => ANALYSES[name].column);

/** Besides these there is one for each parameter of a format or an analysis. */
export interface OutputFlags {
  output: string;
  /** An ending. */
  outputFormat?: string;
  overwrite?: boolean;
  table?: 'nodes' | 'edges';
  /** The columns of the analyses to run. */
  add?: string[];
  colourBy?: string;
  sizeBy?: string;
  labelBy?: string;
  size?: Pick<PictureOptions, 'width' | 'height'>;
  title?: string;
  caption?: string;
  htmlAttribute?: string[];
  theme: Theme;
}

export function formatOwnerOf({ id, parameters }: OutputFormat): FlagOwner {
  return { name: id, parameters };
}

export function analysisOwnerOf(name: AnalysisName): FlagOwner {
  return { name: ANALYSES[name].column, parameters: ANALYSES[name].parameters };
}

function formatOwners(pictures: boolean): FlagOwner[] {
  return OUTPUT_FORMATS.filter(({ content }) => (content === 'picture') === pictures).map(formatOwnerOf);
}

export function addDataOutputFlags(command: Command, endings: string): Command {
  const analysis = repeated((text) => oneOf(ANALYSIS_COLUMNS, text));
  const formats = OUTPUT_FORMATS.map(({ endings }) => endings[0]);
  command
    .optionsGroup('Writing:')
    .requiredOption('-o, --output <file>', `${endings}; - is standard output`)
    .addOption(
      new Option('--output-format <ending>', "in place of the file's ending; for - it is csv unless given").choices(
        formats,
      ),
    )
    .addOption(new Option('--table <rows>', 'what a .csv lists').choices(['nodes', 'edges']))
    .option('--add <attribute>', `work out and add one of ${ANALYSIS_COLUMNS.join(', ')}; may be repeated`, analysis);
  return addParameterFlags(command, [...ANALYSIS_NAMES.map(analysisOwnerOf), ...formatOwners(false)]);
}

export function addOutputFlags(command: Command): Command {
  const endings = 'ends in .png, .svg, .pdf, .html, .gexf, .graphml, .json, .heavytail, or .csv for a node table';
  addDataOutputFlags(command, endings)
    .option('--overwrite', 'write over an input, even if some of its data is lost')
    .optionsGroup('Appearance:')
    .option('--colour-by <attribute>', 'a node attribute, any that --add knows, or none')
    .addOption(new Option('--color-by <attribute>').hideHelp())
    .on('option:color-by', (attribute: string) => command.setOptionValue('colourBy', attribute))
    .option('--size-by <attribute>', 'a node attribute that holds numbers, or none')
    .option('--label-by <attribute>', 'a node attribute, id or none')
    .option('--size <pixels>', "a picture's width, or its width and height as 1600x900", pictureSize)
    .option('--title <text>', 'to stand above a picture')
    .option('--caption <text>', 'to stand below it')
    .option(
      '--html-attribute <name>',
      'a node attribute for a .html to hold, or none; may be repeated; by default all',
      repeated(String),
    )
    .addOption(new Option('--theme <theme>', 'the colours to use').choices(['light', 'dark']).default('light'));
  return addParameterFlags(command, formatOwners(true));
}

function pictureSize(text: string): OutputFlags['size'] {
  const [, width, height] = /^(\d+)(?:[x×](\d+))?$/i.exec(text) ?? [];
  if (width === undefined) throw new InvalidArgumentError('Write it as 1600 or as 1600x900.');
  return { width: Number(width), height: height === undefined ? undefined : Number(height) };
}
