import { ref, shallowReactive, type Ref } from 'vue';
import { Cancelled } from '../../core/errors';
import type { Calls, ChosenFile, Events, Message, WorkspaceState } from '../../workspace/protocol';
import { packetReader } from './packet-reader';
import type { Transport } from './transport';

const LOST = 'Heavytail is no longer running. Start it again, and it will offer to bring back unsaved work.';
const INTERRUPTED = 'The connection to Heavytail was interrupted. Try again once it is back.';

export interface Connection {
  readonly host: Transport['host'];
  readonly status: Readonly<Ref<'connecting' | 'open' | 'reconnecting' | 'lost'>>;
  /** Reactive by key. The state that a call leads to arrives before its result does. */
  readonly state: Readonly<WorkspaceState>;
  /** A call rejects with a message for the user, or with `Cancelled` when its job was stopped or superseded. */
  readonly call: Calls;
  /** Gives the function that stops listening. */
  on<Name extends keyof Events>(event: Name, listener: (payload: Events[Name]) => void): () => void;
  /** Shows the file dialog. Empty when the user cancels. */
  chooseFiles(): Promise<ChosenFile[]>;
  /** Takes dropped files. */
  adoptFiles(files: File[]): Promise<ChosenFile[]>;
}

interface Waiting {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export function connect(transport: Transport): Connection {
  const status = ref<Connection['status']['value']>('connecting');
  const state = shallowReactive(emptyState());
  const waiting = new Map<number, Waiting>();
  const listeners = new Set<{ event: string; listener(payload: unknown): void }>();
  let lastId = 0;
  let read = packetReader(receive);

  function receive(message: Message): void {
    if ('event' in message) {
      for (const { event, listener } of [...listeners]) if (event === message.event) listener(message.payload);
      return;
    }
    const call = waiting.get(message.id);
    waiting.delete(message.id);
    if (!('error' in message)) call?.resolve(message.result);
    else call?.reject(message.error.name === 'Cancelled' ? new Cancelled() : Object.assign(new Error(), message.error));
  }

  function lose(final: boolean): void {
    status.value = final ? 'lost' : 'reconnecting';
    read = packetReader(receive);
    for (const call of waiting.values()) call.reject(new Error(final ? LOST : INTERRUPTED));
    waiting.clear();
    if (final) receive({ event: 'notice', payload: { level: 'error', text: LOST } });
  }

  function request(call: string, input: unknown): Promise<unknown> {
    if (status.value === 'lost') return Promise.reject(new Error(LOST));
    if (status.value === 'reconnecting') return Promise.reject(new Error(INTERRUPTED));
    return new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      transport.send(JSON.stringify({ id: lastId, call, input }, (_, value) => plainList(value)));
    });
  }

  const on: Connection['on'] = (event, listener) => {
    const entry = { event, listener };
    listeners.add(entry);
    return () => void listeners.delete(entry);
  };

  on('state', (changed) => {
    status.value = 'open';
    Object.assign(state, changed);
  });
  transport.start((packet) => read(packet), lose);

  const call = new Proxy({} as Calls, { get: (_, name: string) => (input: unknown) => request(name, input) });
  const { host, chooseFiles, adoptFiles } = transport;
  return { host, status, state, call, on, chooseFiles, adoptFiles };
}

function plainList(value: unknown): unknown {
  return ArrayBuffer.isView(value) ? Array.from(value as Uint32Array) : value;
}

function emptyState(): WorkspaceState {
  return {
    graph: null,
    layers: [],
    activeLayerId: null,
    appearance: null,
    filters: [],
    pinned: [],
    startCamera: null,
    shown: { nodeCount: 0, edgeCount: 0 },
    sceneRevision: 0,
    dataRevision: 0,
    history: { undo: null, redo: null },
    unsaved: false,
    jobs: [],
    compute: null,
    convergence: null,
    report: null,
    recent: [],
    recovery: null,
  };
}
