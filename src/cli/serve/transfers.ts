import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, mkdtempSync } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { safeFileName } from '../../workspace/files/file-name';
import type { OutputTarget } from '../../workspace/calls/client';
import { SECURITY_HEADERS } from '../../workspace/host/page';

/** The files on their way from and to the browser, in a folder that only this user can read. */
export class Transfers {
  private readonly folder = mkdtempSync(join(tmpdir(), 'heavytail-'));
  private readonly uploads: string[] = [];
  private readonly downloads = new Map<string, { path: string; arrived?: () => void }>();

  /** Gives the path of the copy. */
  async receive(name: string, body: Readable): Promise<string> {
    const path = await this.placeFor(name);
    try {
      await pipeline(body, createWriteStream(path));
    } catch (error) {
      await remove(path);
      throw error;
    }
    this.uploads.push(path);
    return path;
  }

  /** Deletes the uploads from before those that are now open. Later ones may still be waiting in a preview. */
  async dropUploadsBefore(openPaths: string[]): Promise<void> {
    const firstOpen = this.uploads.findIndex((path) => openPaths.includes(path));
    await Promise.allSettled(this.uploads.splice(0, firstOpen).map(remove));
  }

  /** A place to write to. Once it is written, `announce` gets the address from which it can be fetched. */
  async target(name: string, announce: (address: string, confirm: boolean) => void): Promise<OutputTarget> {
    const path = await this.placeFor(name);
    const deliver = (arrived?: () => void): void => {
      const address = `download/${randomUUID()}`;
      this.downloads.set(address, { path, arrived });
      announce(address, arrived !== undefined);
    };
    return { path, deliver };
  }

  offers(address: string): boolean {
    return this.downloads.has(address);
  }

  /**
   * Sends a file. The last bytes can leave here and still not arrive, so a page that will `confirm` is waited for. For
   * any other client, sending all of it is all that can be known.
   */
  async send(address: string, response: ServerResponse, willConfirm: boolean): Promise<void> {
    const { path } = this.downloads.get(address) as { path: string };
    const { size } = await stat(path);
    response.writeHead(200, {
      ...SECURITY_HEADERS,
      'content-type': 'application/octet-stream',
      'content-length': size,
    });
    await pipeline(createReadStream(path), response);
    if (!willConfirm) await this.confirm(address);
  }

  /** The file has arrived, so the copy here can go. */
  async confirm(address: string): Promise<void> {
    const download = this.downloads.get(address);
    if (!download) return;
    this.downloads.delete(address);
    download.arrived?.();
    await remove(download.path);
  }

  close(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true });
  }

  private async placeFor(name: string): Promise<string> {
    return join(await mkdtemp(join(this.folder, 'file-')), safeFileName(name));
  }
}

function remove(path: string): Promise<void> {
  return rm(dirname(path), { recursive: true, force: true });
}
