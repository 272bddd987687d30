import type { DesktopBridge } from '../../workspace/protocol';
import type { Transport } from './transport';

export function desktopTransport(bridge: DesktopBridge): Transport {
  return {
    host: 'desktop',
    start: (receive) => bridge.listen(receive),
    send: (request) => bridge.send(request),
    chooseFiles: () => bridge.choose(),
    adoptFiles: (files) => bridge.adopt(files),
  };
}
