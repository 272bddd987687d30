import type { ChosenFile } from '../../workspace/protocol';
import type { Transport } from './transport';

/** The code with which the server closes a socket when it ends. */
const GOING_AWAY = 1001;
const RETRY_MS = { first: 250, longest: 3000 };

/** Every address is relative, since the server's token is the first part of the page's path. */
export function browserTransport(): Transport {
  let socket: WebSocket;
  const unsent: string[] = [];
  return {
    host: 'browser',
    start(receive, lose) {
      let delay = RETRY_MS.first;
      const open = (): void => {
        socket = new WebSocket(new URL('socket', location.href).href.replace(/^http/, 'ws'));
        socket.binaryType = 'arraybuffer';
        socket.onopen = () => {
          delay = RETRY_MS.first;
          unsent.splice(0).forEach((request) => socket.send(request));
        };
        socket.onmessage = ({ data }) => receive(typeof data === 'string' ? data : new Uint8Array(data));
        socket.onclose = ({ code }) => {
          unsent.length = 0;
          lose(code === GOING_AWAY);
          if (code !== GOING_AWAY) setTimeout(open, delay);
          delay = Math.min(RETRY_MS.longest, 2 * delay);
        };
      };
      open();
    },
    send(request) {
      if (socket.readyState === WebSocket.CONNECTING) unsent.push(request);
      else socket.send(request);
    },
    chooseFiles: async () => uploadAll(await pickFiles()),
    adoptFiles: uploadAll,
  };
}

function pickFiles(): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.addEventListener('change', () => resolve(Array.from(input.files ?? [])));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

function uploadAll(files: File[]): Promise<ChosenFile[]> {
  return Promise.all(files.map(upload));
}

async function upload(file: File): Promise<ChosenFile> {
  const response = await fetch(`upload?name=${encodeURIComponent(file.name)}`, { method: 'POST', body: file }).catch(
    () => {
      throw new Error(`${file.name} could not be read. Choose a file, not a folder, while Heavytail is running.`);
    },
  );
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
