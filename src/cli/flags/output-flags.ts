import { InvalidArgumentError, Option, type Command } from 'commander';
import { ANALYSES, ANALYSIS_NAMES } from '../../core/analysis/analysis-table';
import type { Theme } from '../../core/scene/model/appearance';
import { SVG_EDGE_FORMS, type PictureOptions } from '../../core/scene/model/picture-options';
import { oneOf, repeated } from './values';

const ANALYSIS_COLUMNS = ANALYSIS_NAMES.map((name) => ANALYSES[name].column);

export interface OutputFlags {
  output: string;
  table?: 'nodes' | 'edges';
  /** The columns of the analyses to run. */
  add?: string[];
  colourBy?: string;
  sizeBy?: string;
  labelBy?: string;
  size?: Pick<PictureOptions, 'width' | 'height'>;
  theme: Theme;
  legend?: boolean;
  transparent?: boolean;
  svgEdges?: PictureOptions['edges'];
}

export function addDataOutputFlags(command: Command, endings: string): Command {
  const analysis = repeated((text) => oneOf(ANALYSIS_COLUMNS, text));
  return command
    .optionsGroup('Writing:')
    .requiredOption('-o, --output <file>', endings)
    .addOption(new Option('--table <rows>', 'what a .csv lists').choices(['nodes', 'edges']))
    .option('--add <attribute>', `work out and add one of ${ANALYSIS_COLUMNS.join(', ')}; may be repeated`, analysis);
}

export function addOutputFlags(command: Command): Command {
  const endings = 'ends in .png, .svg, .gexf, .graphml, .json, .heavytail, or .csv for a node table';
  return addDataOutputFlags(command, endings)
    .optionsGroup('Appearance:')
    .option('--colour-by <attribute>', 'a node attribute, any that --add knows, or none')
    .addOption(new Option('--color-by <attribute>').hideHelp())
    .on('option:color-by', (attribute: string) => command.setOptionValue('colourBy', attribute))
    .option('--size-by <attribute>', 'a node attribute that holds numbers, or none')
    .option('--label-by <attribute>', 'a node attribute, id or none')
    .option('--size <pixels>', "a picture's width, or its width and height as 1600x900", pictureSize)
    .addOption(new Option('--theme <theme>', 'the colours to use').choices(['light', 'dark']).default('light'))
    .option('--legend', 'draw a legend')
    .option('--transparent', 'leave the background out')
    .addOption(new Option('--svg-edges <form>', 'how an SVG holds the edges').choices(SVG_EDGE_FORMS));
}

function pictureSize(text: string): OutputFlags['size'] {
  const [, width, height] = /^(\d+)(?:[x×](\d+))?$/i.exec(text) ?? [];
  if (width === undefined) throw new InvalidArgumentError('Write it as 1600 or as 1600x900.');
  return { width: Number(width), height: height === undefined ? undefined : Number(height) };
}
