import { checkLimit } from '../../core/graph/limits';
import type { ByteStream } from './byte-stream';

export interface Decompressor {
  /** For the first bytes, in hexadecimal. */
  readonly signature: RegExp;
  readonly ending: string;
  load(): Promise<(packed: ByteStream) => ByteStream>;
}

export const DECOMPRESSORS: readonly Decompressor[] = [
  { signature: /^1f8b/, ending: 'gz', load: async () => (await import('./gzip')).gunzip },
  { signature: /^425a683.(314159|177245)/, ending: 'bz2', load: async () => (await import('./bzip2')).bunzip2 },
  { signature: /^fd377a585a/, ending: 'xz', load: async () => (await import('./xz')).unxz },
  // pzstd starts with a frame that is to be skipped.
  { signature: /^(28b52ffd|5.2a4d18)/, ending: 'zst', load: async () => (await import('./zstd')).unzstd },
];

export async function* decompressed(packed: ByteStream, decompressor: Decompressor): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of (await decompressor.load())(packed)) {
    checkLimit('unpackedBytes', (size += chunk.length));
    yield chunk;
  }
}
