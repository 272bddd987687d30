import type { DesktopBridge } from '../../workspace/protocol';
import { browserTransport } from './browser-transport';
import { connect, type Connection } from './connection';
import { desktopTransport } from './desktop-transport';
import { receiveDownload } from './download';

let arriving = Promise.resolve();

/** Settles when the latest download has been handed to the browser, and rejects if it did not arrive. */
export function latestDownload(): Promise<void> {
  const latest = arriving;
  arriving = Promise.resolve();
  return latest;
}

function connectToBrowserHost(): Connection {
  const connection = connect(browserTransport());
  connection.on('download', (download) => void (arriving = receiveDownload(connection, download)));
  addEventListener('beforeunload', (event) => {
    if (!connection.state.unsaved || connection.status.value === 'lost') return;
    event.preventDefault();
    event.returnValue = true;
  });
  return connection;
}

const { heavytail: bridge } = window as { heavytail?: DesktopBridge };

/** The window's one line to the workspace. */
export const workspace: Connection = bridge ? connect(desktopTransport(bridge)) : connectToBrowserHost();
