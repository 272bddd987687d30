import type { DesktopBridge } from '../../workspace/protocol';
import { browserTransport } from './browser-transport';
import { connect, type Connection } from './connection';
import { desktopTransport } from './desktop-transport';

function connectToBrowserHost(): Connection {
  const connection = connect(browserTransport());
  connection.on('download', ({ url, name }) => {
    Object.assign(document.createElement('a'), { href: url, download: name }).click();
  });
  addEventListener('beforeunload', (event) => {
    if (!connection.state.unsaved || connection.status.value !== 'open') return;
    event.preventDefault();
    event.returnValue = true;
  });
  return connection;
}

const { heavytail: bridge } = window as { heavytail?: DesktopBridge };

/** The window's one line to the workspace. */
export const workspace: Connection = bridge ? connect(desktopTransport(bridge)) : connectToBrowserHost();
