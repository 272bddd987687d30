import type { Events } from '../../workspace/protocol';
import type { Connection } from './connection';

/** The browser reads the bytes only once the user has said where they go. */
const KEEP_BYTES_MS = 10 * 60_000;

/** A browser does not tell a page how a download ended, so a project is fetched whole before it counts as saved. */
export async function receiveDownload({ call }: Connection, { url, name, confirm }: Events['download']): Promise<void> {
  if (!confirm) return handToBrowser(url, name);
  const bytes = await fetch(`${url}?confirm`)
    .then((response) => (response.ok ? response.blob() : undefined))
    .catch(() => undefined);
  if (!bytes) throw new Error(`${name} did not arrive, so your work is not saved yet. Save it again.`);
  const address = URL.createObjectURL(bytes);
  handToBrowser(address, name);
  setTimeout(() => URL.revokeObjectURL(address), KEEP_BYTES_MS);
  await call.confirmDownload({ url });
}

function handToBrowser(href: string, download: string): void {
  Object.assign(document.createElement('a'), { href, download }).click();
}
