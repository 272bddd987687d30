import type { ChosenFile, Packet } from '../../workspace/protocol';

/** What differs between Electron and a browser. */
export interface Transport {
  readonly host: 'desktop' | 'browser';
  /** After a loss that is not `final`, the transport connects again by itself, and the whole state is sent anew. */
  start(receive: (packet: Packet) => void, lose: (final: boolean) => void): void;
  send(request: string): void;
  chooseFiles(): Promise<ChosenFile[]>;
  adoptFiles(files: File[]): Promise<ChosenFile[]>;
}
