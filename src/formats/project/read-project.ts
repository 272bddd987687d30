import type { FileHandle } from 'node:fs/promises';
import * as v from 'valibot';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Monitor } from '../../core/monitor';
import { sharedArray } from '../../core/shared-array';
import {
  ARRAY_TYPES,
  bytesOf,
  CHECKSUM_LENGTH,
  HEADER_LENGTH,
  MANIFEST_CHECKSUM_AT,
  MANIFEST_LENGTH_AT,
  newChecksum,
  startsAsProject,
  STEP,
  VERSION,
  VERSION_AT,
  type ArrayEntry,
  type ArrayTypeName,
  type StoredArray,
} from './container';
import { documentIn, DocumentFault, LONGEST_MANIFEST, parsed } from './manifest';

const LONGEST_ARRAY = 2 ** 32 - 1;

const manifestSchema = v.object({
  arrays: v.array(
    v.object({
      type: v.picklist(Object.keys(ARRAY_TYPES) as ArrayTypeName[]),
      length: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LONGEST_ARRAY)),
    }),
  ),
  document: v.unknown(),
});

/** Reads a project from start to end, and believes no length until the size of the file bears it out. */
export class ProjectReader {
  private at = 0;

  constructor(
    private readonly file: FileHandle,
    private readonly name: string,
    private readonly size: number,
    private readonly monitor: Monitor,
  ) {}

  read(): Promise<GraphDocument> {
    return this.readDocument().catch((error: unknown) => {
      throw error instanceof DocumentFault ? this.damaged(error.message) : error;
    });
  }

  private async readDocument(): Promise<GraphDocument> {
    const header = await this.readHeader();
    const manifest = parsed(manifestSchema, await this.readManifest(header));
    const expected = manifest.arrays.reduce((sum, entry) => sum + storedLength(entry), this.at);
    if (expected > this.size) throw this.cutShort();
    if (expected < this.size) throw this.damaged('there is more after its end');
    const arrays: StoredArray[] = [];
    for (const entry of manifest.arrays) arrays.push(await this.readArray(entry));
    return documentIn(manifest.document, arrays, header.readUInt32LE(VERSION_AT));
  }

  private async readHeader(): Promise<Buffer> {
    if (this.size === 0) throw new InputError(`${this.name} is empty.`);
    const header = Buffer.alloc(Math.min(HEADER_LENGTH, this.size));
    await this.fill(header);
    if (!startsAsProject(header)) throw new InputError(`${this.name} is not a Heavytail project.`);
    if (header.length < HEADER_LENGTH) throw this.cutShort();
    const version = header.readUInt32LE(VERSION_AT);
    if (version === 0) throw this.damaged('it has no version');
    if (version <= VERSION) return header;
    throw new InputError(
      `${this.name} was saved by a newer Heavytail (project version ${version}; this one reads up to ${VERSION}). Update Heavytail to open it.`,
    );
  }

  private async readManifest(header: Buffer): Promise<unknown> {
    const length = header.readUInt32LE(MANIFEST_LENGTH_AT);
    if (length > LONGEST_MANIFEST) throw this.damaged('its manifest is too long');
    if (this.at + length > this.size) throw this.cutShort();
    const bytes = Buffer.alloc(length);
    if (!(await this.fill(bytes)).equals(header.subarray(MANIFEST_CHECKSUM_AT))) {
      throw this.damaged('its manifest does not match its checksum');
    }
    try {
      return JSON.parse(bytes.toString());
    } catch {
      throw this.damaged('its manifest is not JSON');
    }
  }

  private async readArray({ type, length }: ArrayEntry): Promise<StoredArray> {
    const array = sharedArray<StoredArray>(ARRAY_TYPES[type], length);
    const start = this.at;
    const found = await this.fill(bytesOf(array));
    const stated = Buffer.alloc(CHECKSUM_LENGTH);
    await this.fill(stated);
    if (!found.equals(stated)) throw this.damaged(`the data from byte ${start} on does not match its checksum`);
    return array;
  }

  /** Reads the next bytes of the file into `target`, and gives their checksum. */
  private async fill(target: Uint8Array): Promise<Buffer> {
    const checksum = newChecksum();
    for (let done = 0; done < target.length;) {
      this.monitor.progress('Reading', this.at / this.size);
      const step = target.subarray(done, done + STEP);
      const { bytesRead } = await this.file.read(step, 0, step.length, this.at);
      if (bytesRead === 0) throw this.cutShort();
      checksum.update(step.subarray(0, bytesRead));
      done += bytesRead;
      this.at += bytesRead;
    }
    return checksum.digest();
  }

  private cutShort(): InputError {
    return this.damaged(`it ends early, after ${this.size} bytes`);
  }

  private damaged(reason: string): InputError {
    return new InputError(`${this.name} is damaged: ${reason}.`);
  }
}

function storedLength({ type, length }: ArrayEntry): number {
  return length * ARRAY_TYPES[type].BYTES_PER_ELEMENT + CHECKSUM_LENGTH;
}
