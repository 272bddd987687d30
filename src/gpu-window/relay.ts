// The main process's part in WebGPU: it passes messages between the layout's worker and a hidden, sandboxed window,
// which lives as long as the driver is open. See compute/gpu/drivers/through-window.ts for why.
import { join } from 'node:path';
import { BroadcastChannel, setEnvironmentData } from 'node:worker_threads';
import { BrowserWindow, session, type Session } from 'electron';
import { GPU_WINDOW, type Reply, type GpuRequest } from '../compute/gpu/drivers/window-messages';
import { ELECTRON_VERSION } from '../compute/gpu/runtime/electron';
import { messageOf } from '../core/errors';
import { describeGraphics, setGraphicsSwitches } from './graphics';

const GONE = 'its window stopped working';
const EMPTY_PAGE = { headers: { 'content-type': 'text/html', 'content-security-policy': "default-src 'none'" } };

/** A session that keeps nothing, and in which the address is an empty page. */
function emptySession(address: string): Session {
  const own = session.fromPartition(GPU_WINDOW);
  own.setSpellCheckerEnabled(false);
  own.setSpellCheckerLanguages([]);
  own.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  own.protocol.handle(address.split(':')[0], () => new Response('<!doctype html>', EMPTY_PAGE));
  return own;
}

class Relay {
  private session?: Session;
  private window?: BrowserWindow;
  private settle?: (reply: Reply) => void;

  constructor(
    private readonly preload: string,
    private readonly address: string,
  ) {}

  async answer(request: GpuRequest): Promise<Reply> {
    if (request.kind === 'describe') return { result: await describeGraphics() };
    if (request.kind !== 'read') this.closeWindow();
    if (request.kind === 'close') return { result: undefined };
    const reply = await this.forward(request).catch((error: unknown) => ({ failure: messageOf(error) }));
    if ('failure' in reply) this.closeWindow();
    return reply;
  }

  private async forward(request: GpuRequest): Promise<Reply> {
    if (request.kind === 'open') await this.openWindow();
    const { window } = this;
    if (!window || window.isDestroyed() || window.webContents.isCrashed()) throw new Error(GONE);
    return new Promise((resolve) => {
      this.settle = resolve;
      window.webContents.send(GPU_WINDOW, request);
    });
  }

  private openWindow(): Promise<void> {
    this.session ??= emptySession(this.address);
    const webPreferences = { preload: this.preload, session: this.session, sandbox: true, backgroundThrottling: false };
    const window = (this.window = new BrowserWindow({ show: false, width: 1, height: 1, webPreferences }));
    const fail = (): void => (this.window === window ? this.settle?.({ failure: GONE }) : undefined);
    window.webContents.ipc.on(GPU_WINDOW, (_, reply: Reply) => this.settle?.(reply));
    window.webContents.on('render-process-gone', fail);
    window.on('closed', fail);
    return new Promise((resolve, reject) => {
      window.webContents.on('preload-error', (_event, _path, error) => reject(error));
      window.loadURL(this.address).then(resolve, reject);
    });
  }

  private closeWindow(): void {
    const { window } = this;
    this.window = undefined;
    window?.destroy();
  }
}

/** Call it before the app is ready. WebGPU needs a secure context, so `address` must have a secure scheme. */
export function relayWebGpu(outFolder: string, address: string): void {
  setGraphicsSwitches();
  const relay = new Relay(join(outFolder, 'gpu-window', 'page.cjs'), address);
  const channel = new BroadcastChannel(GPU_WINDOW);
  channel.onmessage = async ({ data }) => channel.postMessage(await relay.answer(data));
  channel.unref();
  setEnvironmentData(GPU_WINDOW, true);
  setEnvironmentData(ELECTRON_VERSION, process.versions.electron);
}
