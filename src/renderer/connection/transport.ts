import type { ChosenFile, Packet } from '../../workspace/protocol';

/** What differs between Electron and a browser. */
export interface Transport {
  readonly host: 'desktop' | 'browser';
  start(receive: (packet: Packet) => void, lose: () => void): void;
  send(request: string): void;
  chooseFiles(): Promise<ChosenFile[]>;
  adoptFiles(files: File[]): Promise<ChosenFile[]>;
}
