import { ipcMain, type WebContents } from 'electron';
import * as v from 'valibot';
import type { DesktopMessage, Packet } from '../workspace/protocol';
import { PAGE_URL } from './security';

const CHANNEL = 'heavytail';

const MESSAGE: v.GenericSchema<unknown, DesktopMessage> = v.variant('kind', [
  v.object({ kind: v.literal('listen') }),
  v.object({ kind: v.literal('choose') }),
  v.object({ kind: v.literal('request'), request: v.string() }),
  v.object({ kind: v.literal('adopt'), paths: v.array(v.string()) }),
]);

/** The one way into the main process. Only the top frame of our own window, showing our own page, may use it. */
export function listenTo(contents: WebContents, handle: (message: DesktopMessage) => unknown): void {
  ipcMain.handle(CHANNEL, ({ sender, senderFrame }, message: unknown) => {
    const trusted = sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL);
    if (!trusted) throw new Error('This sender may not use the workspace.');
    return handle(v.parse(MESSAGE, message));
  });
}

/** Resolves a turn later, so that the pieces of a large array leave room for other work between them. */
export function sendTo(contents: WebContents, packet: Packet): Promise<void> {
  if (!contents.isDestroyed() && !contents.isCrashed()) contents.send(CHANNEL, packet);
  return new Promise((resolve) => setImmediate(resolve));
}
