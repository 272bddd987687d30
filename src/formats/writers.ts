import { basename } from 'node:path';
import { InputError } from '../core/errors';
import { unmonitored, type Monitor } from '../core/monitor';
import { settle, type ParameterTable, type ParameterValues } from '../core/parameters';
import { writeAtomically } from './output/atomic-write';
import type { OutputFormat, Pieces, WriterInput } from './output/writer';

const PICTURE_PARAMETERS: ParameterTable = {
  legend: { type: 'boolean', label: 'Legend', help: 'Draw a legend.', flag: 'legend' },
  fullLegend: {
    type: 'boolean',
    label: 'Full legend',
    help: 'With --legend, list the smaller categories too.',
    flag: 'full-legend',
    hidden: true,
  },
  transparent: {
    type: 'boolean',
    label: 'Transparent background',
    help: 'Leave the background out.',
    flag: 'transparent',
  },
};

const VECTOR_PARAMETERS: ParameterTable = {
  edges: {
    type: 'choice',
    label: 'Edges as',
    help: 'How the figure holds its edges.',
    choices: {
      auto: { label: 'Lines, or an image if very many' },
      vector: { label: 'Lines that can be edited' },
      image: { label: 'One image, for a small file' },
    },
    default: 'auto',
  },
  ...PICTURE_PARAMETERS,
};

const GEXF_PARAMETERS: ParameterTable = {
  version: {
    type: 'choice',
    label: 'Version',
    help: '1.2 opens everywhere; 1.3 has typed lists.',
    choices: { '1.2': { label: '1.2' }, '1.3': { label: '1.3' } },
    default: '1.2',
  },
};

/** Writers load when they are used, so that a command which needs one does not pay for the rest. */
export const OUTPUT_FORMATS: readonly OutputFormat[] = [
  {
    id: 'gexf',
    name: 'GEXF',
    endings: ['gexf'],
    content: 'graph',
    parameters: GEXF_PARAMETERS,
    load: async () => (await import('./gexf/write-gexf')).writeGexf,
  },
  {
    id: 'graphml',
    name: 'GraphML',
    endings: ['graphml'],
    content: 'graph',
    load: async () => (await import('./graphml/write-graphml')).writeGraphml,
  },
  {
    id: 'json',
    name: 'graphology JSON',
    endings: ['json'],
    content: 'graph',
    load: async () => (await import('./json/write-json')).writeJson,
  },
  {
    id: 'nodes',
    name: 'CSV node table',
    endings: ['csv'],
    content: 'node table',
    load: async () => (await import('./tables/write/write-csv')).writeNodeTable,
  },
  {
    id: 'edges',
    name: 'CSV edge table',
    endings: ['edges.csv'],
    content: 'edge table',
    load: async () => (await import('./tables/write/write-csv')).writeEdgeTable,
  },
  {
    id: 'project',
    name: 'Heavytail project',
    endings: ['heavytail'],
    content: 'project',
    load: async () => (await import('./project/write-project')).writeProject,
  },
  {
    id: 'png',
    name: 'PNG image',
    endings: ['png'],
    content: 'picture',
    parameters: PICTURE_PARAMETERS,
    load: async () => (await import('./picture/write-png')).writePng,
  },
  {
    id: 'svg',
    name: 'SVG figure',
    endings: ['svg'],
    content: 'picture',
    parameters: VECTOR_PARAMETERS,
    estimate: async ({ picture }) => (picture ? (await import('./picture/svg-size')).estimateSvgBytes(picture) : null),
    load: async () => (await import('./picture/write-svg')).writeSvg,
  },
  {
    id: 'pdf',
    name: 'PDF figure',
    endings: ['pdf'],
    content: 'picture',
    parameters: VECTOR_PARAMETERS,
    load: async () => (await import('./picture/write-pdf')).writePdf,
  },
  {
    id: 'html',
    name: 'Web page (HTML)',
    endings: ['html', 'htm'],
    content: 'picture',
    interactive: true,
    estimate: async (input) => (await import('./web-page/write-html')).estimateHtmlBytes(input),
    load: async () => (await import('./web-page/write-html')).writeHtml,
  },
];

/** The format with that id or else, of those whose ending the path has, the first with the longest. */
export function outputFormatFor(path: string, id?: string): OutputFormat {
  if (id !== undefined) {
    const named = OUTPUT_FORMATS.find((format) => format.id === id);
    if (named) return named;
    throw new InputError(`There is no format "${id}". Choose from ${OUTPUT_FORMATS.map((f) => f.id).join(', ')}.`);
  }
  const endings = OUTPUT_FORMATS.flatMap((format) =>
    format.endings.map((ending) => ({ format, ending: `.${ending}` })),
  );
  const [best] = endings
    .filter(({ ending }) => path.toLowerCase().endsWith(ending))
    .sort((a, b) => b.ending.length - a.ending.length);
  if (best) return best.format;
  const choices = [...new Set(endings.map(({ ending }) => ending))].join(', ');
  throw new InputError(`The ending of ${basename(path)} names no format to write. Use one of ${choices}.`);
}

/** Parameters that are not given take their defaults. A picture's are among its options, and may be given there. */
export function withParameters(
  format: OutputFormat,
  input: WriterInput,
  given: ParameterValues = {},
): { input: WriterInput; values: ParameterValues } {
  const { picture } = input;
  const values = settle(format.parameters ?? {}, { ...picture?.options, ...given });
  return {
    input: { ...input, picture: picture && { ...picture, options: { ...picture.options, ...values } } },
    values,
  };
}

export async function piecesOf(
  format: OutputFormat,
  plain: WriterInput,
  monitor: Monitor,
  given?: ParameterValues,
): Promise<Pieces> {
  const { input, values } = withParameters(format, plain, given);
  return (await format.load())(input, monitor, values);
}

export async function writeGraphFile(
  path: string,
  input: WriterInput,
  monitor: Monitor = unmonitored,
  format: OutputFormat = outputFormatFor(path),
): Promise<void> {
  await writeAtomically(path, await piecesOf(format, input, monitor));
}
