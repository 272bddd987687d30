import type { ChosenFile } from './state';

/**
 * Both transports carry text and bytes. The window sends a `CallRequest` as JSON. The workspace sends a `Message` as JSON,
 * in which each typed array is an `ArrayMark`; the arrays' bytes follow in order, in pieces that each start with the
 * request's id as four little-endian bytes. Small pieces keep either side from stalling, and let quick answers through.
 */
export type Packet = string | Uint8Array;

export interface CallRequest {
  id: number;
  call: string;
  input: unknown;
}

export type ArrayName = `${'Uint' | 'Int'}${8 | 16 | 32}Array` | `Float${32 | 64}Array`;

export interface ArrayMark {
  $array: ArrayName;
  length: number;
}

/** NaN and the infinities, which JSON lacks. */
export interface NumberMark {
  $number: string;
}

export type Message =
  | { id: number; result?: unknown }
  | { id: number; error: { name: string; message: string } }
  | { event: string; payload: unknown };

/** What the preload script offers the page, as `window.heavytail`. */
export interface DesktopBridge {
  send(request: string): void;
  listen(receive: (packet: Packet) => void): void;
  /** Takes `File` objects, which a page cannot forge for a path of its choosing. */
  adopt(files: File[]): Promise<ChosenFile[]>;
  choose(): Promise<ChosenFile[]>;
}

/** What the preload script sends over its one channel. */
export type DesktopMessage =
  { kind: 'listen' } | { kind: 'request'; request: string } | { kind: 'choose' } | { kind: 'adopt'; paths: string[] };
