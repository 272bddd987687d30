import { basename } from 'node:path';
import { InputError } from '../../core/errors';
import type { Monitor } from '../../core/monitor';
import { fileBytes, peek, wholeOf, type ByteStream } from './byte-stream';
import { isTar, tarEntries } from './tar';

export interface ArchiveEntry {
  readonly path: string;
  readonly bytes: ByteStream;
}

/** A file once it is unpacked. One in an archive is named "archive.zip/nodes.csv". */
export type FileContent = { readonly name: string; readonly inArchive: boolean } & (
  | { readonly kind: 'text'; readonly bytes: ByteStream }
  | { readonly kind: 'parquet'; readonly bytes: Buffer; readonly onProgress: (fraction: number) => void }
  | { readonly kind: 'workbook'; readonly entries: readonly ArchiveEntry[] }
);

interface Wrapping {
  name: string;
  inArchive: boolean;
  depth: number;
  onProgress(fraction: number): void;
}

const SIGNATURE_BYTES = 512;
/** Enough for a gzipped file in a tar in a gzip; an archive can be made to hold itself. */
const DEEPEST_WRAPPING = 4;

/** What comes with a data set and is not the data. */
const PAPERWORK =
  /(^|\/)(__MACOSX\/|\.[^./]|(read_?me|licen[cs]e|copying|citation|citing|meta)([._-][^/]*)?$)|\.(html?|md|pdf|bib|png|jpe?g|docx?|py|r)$/i;

const UNREAD_SIGNATURES: readonly [hex: RegExp, reason: string][] = [
  [/^425a683.314159/, 'the file is packed with bzip2. Unpack it first; gzip and zip open as they are.'],
  [/^fd377a585a/, 'the file is packed with xz. Unpack it first; gzip and zip open as they are.'],
  [/^28b52ffd/, 'the file is packed with Zstandard. Unpack it first; gzip and zip open as they are.'],
  [/^(377abcaf|526172211a)/, 'the file is a 7-Zip or RAR archive. Unpack it first; gzip and zip open as they are.'],
  [/^d0cf11e0/, 'this is an old or password-protected Office file. Save it as a plain .xlsx or as CSV.'],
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
  if (holds('xl/workbook.xml')) return yield { name, inArchive, kind: 'workbook', entries };
  if (!inArchive && (holds('[Content_Types].xml') || holds('content.xml'))) {
    throw new InputError('this kind of office document cannot be read. Save it as .xlsx or as CSV.');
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
  if (signature.startsWith('1f8b')) {
    yield* unwrap((await import('./gzip')).gunzip(bytes), { ...wrapping, depth: depth + 1 });
  } else if (/^504b0(304|506)/.test(signature)) {
    yield* contentsOfZip(bytes, wrapping);
  } else if (isTar(head)) {
    yield* contentsOfArchive(tarEntries(bytes), wrapping);
  } else if (/^50415231[01]/.test(signature)) {
    yield { name, inArchive, kind: 'parquet', bytes: await wholeOf(bytes), onProgress };
  } else {
    yield { name, inArchive, kind: 'text', bytes };
  }
}

/** What a file holds, told by its signatures. Each content must be read before the next is asked for. */
export async function* contentsOf(path: string, monitor: Monitor): AsyncGenerator<FileContent> {
  const onProgress = (fraction: number): void => monitor.progress('Reading', fraction);
  const file = fileBytes(path, onProgress);
  try {
    yield* unwrap(file, { name: basename(path), inArchive: false, depth: 0, onProgress });
  } finally {
    await file[Symbol.asyncIterator]().return?.();
  }
}
