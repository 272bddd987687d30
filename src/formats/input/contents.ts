import { InputError } from '../../core/errors';
import type { Monitor } from '../../core/monitor';
import { fileBytes, nameOfFile, peek, wholeOf, type ByteStream } from './byte-stream';
import { decompressed, DECOMPRESSORS } from './compression';
import { isTar, tarEntries } from './tar';

export interface ArchiveEntry {
  readonly path: string;
  readonly bytes: ByteStream;
}

/** A file once it is unpacked. One in an archive is named "archive.zip/nodes.csv". */
export type FileContent = { readonly name: string; readonly inArchive: boolean } & (
  | { readonly kind: 'text'; readonly bytes: ByteStream; readonly notice?: string }
  | { readonly kind: 'parquet' | 'arrow'; readonly bytes: Buffer; readonly onProgress: (fraction: number) => void }
  | { readonly kind: 'xlsx' | 'ods'; readonly entries: readonly ArchiveEntry[] }
);

interface Wrapping {
  name: string;
  inArchive: boolean;
  depth: number;
  /** What to report of each file inside. */
  notice?: string;
  isInXz?: boolean;
  onProgress(fraction: number): void;
}

const SIGNATURE_BYTES = 512;
/** Enough for a gzipped file in a tar in a gzip; an archive can be made to hold itself. */
const DEEPEST_WRAPPING = 4;

/** What comes with a data set and is not the data. */
const PAPERWORK =
  /(^|\/)(__MACOSX\/|\.[^./]|(read_?me|licen[cs]e|copying|citation|citing|meta)([._-][^/]*)?$)|\.(html?|md|pdf|bib|png|jpe?g|docx?|py|r)$/i;

const SESSION =
  'Of a Cytoscape session only the network is read. For its tables and positions, export it from Cytoscape as CX or XGMML.';

const UNREAD_SIGNATURES: readonly [hex: RegExp, reason: string][] = [
  [/^(377abcaf|526172211a)/, 'the file is a 7-Zip or RAR archive. Unpack it first; zip and tar open as they are.'],
  [
    /^(04224d18|1f9d)/,
    'the file is packed with LZ4 or compress. Unpack it first; gzip, bzip2, xz and Zstandard open as they are.',
  ],
  [/^46454131/, 'this is Feather version 1. Write it again as version 2, or as Parquet.'],
  [/^53514c6974652066/, 'this is an SQLite database. Export its tables as CSV.'],
  [/^d0cf11e0/, 'this is an old or password-protected Office file. Save it as a plain .xlsx or as CSV.'],
  [/^8948454156595441/, 'this is a Heavytail project. Unpack it first, and open it alone from its file.'],
  [/^25504446/, 'this is a PDF document, not a graph.'],
];

async function* contentsOfArchive(
  entries: Iterable<ArchiveEntry> | AsyncIterable<ArchiveEntry>,
  outer: Wrapping,
): AsyncGenerator<FileContent> {
  for await (const { path, bytes } of entries) {
    if (PAPERWORK.test(path)) continue;
    yield* unwrap(bytes, { ...outer, name: `${outer.name}/${path}`, inArchive: true, depth: outer.depth + 1 });
  }
}

async function* contentsOfZip(bytes: ByteStream, wrapping: Wrapping): AsyncGenerator<FileContent> {
  const { name, inArchive, onProgress } = wrapping;
  const entries = await (await import('./zip')).zipEntries(await wholeOf(bytes), onProgress);
  const holds = (path: string): boolean => entries.some((entry) => entry.path === path);
  if (holds('xl/workbook.xml')) return yield { name, inArchive, kind: 'xlsx', entries };
  if (holds('content.xml') && holds('mimetype')) return yield { name, inArchive, kind: 'ods', entries };
  if (!inArchive && holds('[Content_Types].xml')) {
    throw new InputError('this kind of office document cannot be read. Save it as .xlsx, .ods or CSV.');
  }
  if (entries.some(({ path }) => path.startsWith('CytoscapeSession'))) {
    const networks = entries.filter(({ path }) => /^[^/]*\/(networks\/)?[^/]*\.xgmml$/.test(path));
    return yield* contentsOfArchive(networks, { ...wrapping, notice: SESSION });
  }
  if (!inArchive && holds('Project_xml'))
    throw new InputError('this is a Gephi project. Export it from Gephi as GEXF.');
  yield* contentsOfArchive(entries, wrapping);
}

async function* unwrap(stream: ByteStream, wrapping: Wrapping): AsyncGenerator<FileContent> {
  const { name, inArchive, depth, onProgress } = wrapping;
  if (depth > DEEPEST_WRAPPING) throw new InputError('the archives are nested too deeply. Unpack them first.');
  const { head, bytes } = await peek(stream, SIGNATURE_BYTES);
  const signature = head.toString('hex', 0, 8);
  const unread = UNREAD_SIGNATURES.find(([hex]) => hex.test(signature));
  if (unread && !inArchive) throw new InputError(unread[1]);
  const decompressor = DECOMPRESSORS.find((candidate) => candidate.signature.test(signature));
  if (decompressor) {
    const isXz = decompressor.ending === 'xz';
    // Its decoder does one file at a time.
    if (isXz && wrapping.isInXz) throw new InputError('one xz file is inside another. Unpack the outer one first.');
    const unpacked = decompressed(bytes, decompressor);
    try {
      yield* unwrap(unpacked, { ...wrapping, depth: depth + 1, isInXz: wrapping.isInXz || isXz });
    } finally {
      await unpacked.return(undefined);
    }
  } else if (/^504b0(304|506)/.test(signature)) {
    yield* contentsOfZip(bytes, wrapping);
  } else if (isTar(head)) {
    yield* contentsOfArchive(tarEntries(bytes), wrapping);
  } else if (/^50415231[01]/.test(signature)) {
    yield { name, inArchive, kind: 'parquet', bytes: await wholeOf(bytes), onProgress };
  } else if (/^(4152524f5731|ffffffff.{4}0000)/.test(signature)) {
    yield { name, inArchive, kind: 'arrow', bytes: await wholeOf(bytes), onProgress };
  } else {
    yield { name, inArchive, kind: 'text', bytes, notice: wrapping.notice };
  }
}

/** What a file holds, told by its signatures. Each content must be read before the next is asked for. */
export async function* contentsOf(path: string, monitor: Monitor): AsyncGenerator<FileContent> {
  const onProgress = (fraction: number): void => monitor.progress('Reading', fraction);
  const file = fileBytes(path, onProgress);
  try {
    yield* unwrap(file, { name: nameOfFile(path), inArchive: false, depth: 0, onProgress });
  } finally {
    await file[Symbol.asyncIterator]().return?.();
  }
}
