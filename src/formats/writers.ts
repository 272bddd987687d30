import { basename } from 'node:path';
import { InputError } from '../core/errors';
import { unmonitored, type Monitor } from '../core/monitor';
import { writeAtomically } from './output/atomic-write';
import type { OutputFormat, WriterInput } from './output/writer';

/** Writers load when they are used, so that a command which needs one does not pay for the rest. */
export const OUTPUT_FORMATS: readonly OutputFormat[] = [
  { id: 'gexf', name: 'GEXF', endings: ['gexf'], load: async () => (await import('./gexf/write-gexf')).writeGexf },
  {
    id: 'graphml',
    name: 'GraphML',
    endings: ['graphml'],
    load: async () => (await import('./graphml/write-graphml')).writeGraphml,
  },
  {
    id: 'json',
    name: 'graphology JSON',
    endings: ['json'],
    load: async () => (await import('./json/write-json')).writeJson,
  },
  {
    id: 'nodes',
    name: 'CSV node table',
    endings: ['csv'],
    load: async () => (await import('./tables/write/write-csv')).writeNodeTable,
  },
  {
    id: 'edges',
    name: 'CSV edge table',
    endings: ['edges.csv'],
    load: async () => (await import('./tables/write/write-csv')).writeEdgeTable,
  },
  {
    id: 'project',
    name: 'Heavytail project',
    endings: ['heavytail'],
    load: async () => (await import('./project/write-project')).writeProject,
  },
  { id: 'png', name: 'PNG image', endings: ['png'], load: async () => (await import('./picture/write-png')).writePng },
  { id: 'svg', name: 'SVG figure', endings: ['svg'], load: async () => (await import('./picture/write-svg')).writeSvg },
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

export async function writeGraphFile(
  path: string,
  input: WriterInput,
  monitor: Monitor = unmonitored,
  format: OutputFormat = outputFormatFor(path),
): Promise<void> {
  const write = await format.load();
  await writeAtomically(path, write(input, monitor));
}
