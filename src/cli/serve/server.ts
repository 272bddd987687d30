import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocketServer, type WebSocket } from 'ws';
import { InputError, messageOf } from '../../core/errors';
import type { Client } from '../../workspace/calls/client';
import { Gateway } from '../../workspace/host/gateway';
import { pageFile, SECURITY_HEADERS } from '../../workspace/host/page';
import type { Workspace } from '../../workspace/workspace';
import { admit, newToken } from './guard';
import { Transfers } from './transfers';

/** Room for a selection of ten million nodes. */
const LONGEST_REQUEST_BYTES = 128 * 2 ** 20;
const GOING_AWAY = 1001;
const FAREWELL_MS = 50;
const REFUSAL = 'Use the whole address that heavytail printed.';

/** The explorer over HTTP and a WebSocket, for this machine alone. */
export class ExplorerServer {
  private readonly token = newToken();
  private readonly transfers = new Transfers();
  private readonly sockets = new WebSocketServer({ noServer: true, maxPayload: LONGEST_REQUEST_BYTES });
  // An upload of gigabytes through a tunnel takes as long as it takes.
  private readonly http = createServer({ requestTimeout: 0 });

  constructor(
    private readonly workspace: Workspace,
    private readonly outFolder: string,
  ) {
    this.http.on('request', (request, response) => {
      this.respond(request, response).catch((error: unknown) => reply(response, 500, messageOf(error)));
    });
    this.http.on('upgrade', (request, socket, head) => this.upgrade(request, socket, head));
    workspace.broadcast.watch(({ report }) => {
      if (report) void this.transfers.dropUploadsBefore(report.files.map(({ key }) => workspace.files.pathOf(key)));
    });
  }

  /** Gives the address to open. Port 0 is any that is free. */
  async listen(port: number): Promise<string> {
    await once(this.http.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
      const reason = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
      throw new InputError(`Could not listen on port ${port}: ${reason}. Choose another with --port.`);
    });
    const bound = this.http.address() as AddressInfo;
    return `http://${bound.address}:${bound.port}/${this.token}/`;
  }

  async close(): Promise<void> {
    // A page that is told so does not try to reconnect.
    for (const socket of this.sockets.clients) socket.close(GOING_AWAY);
    await sleep(this.sockets.clients.size > 0 ? FAREWELL_MS : 0);
    for (const socket of this.sockets.clients) socket.terminate();
    this.http.close();
    this.http.closeAllConnections();
    await this.transfers.close();
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const admitted = admit(request, this.token);
    if (admitted === undefined) return reply(response, 403, REFUSAL);
    const [address, query] = admitted.split('?');
    if (request.method === 'POST' && address === 'upload') {
      const path = await this.transfers.receive(new URLSearchParams(query).get('name') ?? '', request);
      return reply(response, 200, JSON.stringify(this.workspace.files.chooseUpload(path)));
    }
    if (request.method !== 'GET') return reply(response, 405, 'That method is not allowed.');
    if (this.transfers.offers(address)) return this.transfers.send(address, response, query === 'confirm');
    const file = await pageFile(this.outFolder, address);
    if (file) response.writeHead(200, file.headers).end(file.body);
    else reply(response, 404, 'There is no such page.');
  }

  private upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy());
    if (admit(request, this.token) === 'socket') this.sockets.handleUpgrade(request, socket, head, this.connect);
    else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
  }

  private readonly connect = (socket: WebSocket): void => {
    const client: Client = {
      chooseTarget: ({ name }) =>
        this.transfers.target(name, (url, confirm) => gateway.emit('download', { url, name, confirm })),
      confirmDownload: (url) => void this.transfers.confirm(url).catch(() => {}),
    };
    const gateway = new Gateway(
      this.workspace,
      client,
      (packet) => new Promise((sent) => socket.send(packet, () => sent())),
    );
    socket.on('message', (data) => void gateway.receive(data.toString()));
    socket.on('error', () => socket.terminate());
    socket.on('close', gateway.close);
  };
}

function reply(response: ServerResponse, status: number, text: string): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { ...SECURITY_HEADERS, 'content-type': 'text/plain; charset=utf-8' }).end(text);
}
