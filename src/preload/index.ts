import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { ChosenFile, DesktopBridge, DesktopMessage, Packet } from '../workspace/protocol';

const CHANNEL = 'heavytail';

function tell(message: DesktopMessage): Promise<ChosenFile[]> {
  return ipcRenderer.invoke(CHANNEL, message);
}

/** Empty for anything but a file that the user dropped. Electron before 29 has no `webUtils`. */
function pathOf(file: File): string {
  if (!(file instanceof File)) return '';
  return webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path;
}

const bridge: DesktopBridge = {
  send: (request) => void tell({ kind: 'request', request }),
  listen(receive) {
    ipcRenderer.on(CHANNEL, (_, packet: Packet) => receive(packet));
    void tell({ kind: 'listen' });
  },
  choose: () => tell({ kind: 'choose' }),
  adopt: (files) => tell({ kind: 'adopt', paths: files.map(pathOf).filter(Boolean) }),
};

contextBridge.exposeInMainWorld('heavytail', bridge);
