import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { connect } from '../../src/renderer/connection/connection';
import { Gateway } from '../../src/workspace/host/gateway';
import { Workspace } from '../../src/workspace/workspace';
import { scratchFolders } from '../support/scratch';

export const OUT = fileURLToPath(new URL('../../out', import.meta.url));

export const until = (holds) => vi.waitUntil(holds, { timeout: 60_000, interval: 5 });

export const scratchFolder = scratchFolders();

/** A square lattice as an edge list. Its nodes are named "row-column". */
export function latticeText(side) {
  const lines = [];
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      if (column + 1 < side) lines.push(`${row}-${column} ${row}-${column + 1}`);
      if (row + 1 < side) lines.push(`${row}-${column} ${row + 1}-${column}`);
    }
  }
  return lines.join('\n');
}

/** Two triangles joined by the edge c-d, and a pair apart. */
export const TOWNS = {
  'nodes.csv':
    'id,label,size_km,coast\na,Ash,5,yes\nb,Birch,1,yes\nc,Cedar,9,no\nd,Date,3,no\ne,Elm,7,no\nf,Fir,2,yes\ng,Gum,8,no\nh,Holly,4,no\n',
  'edges.csv': 'source,target,weight\na,b,1\nb,c,2\nc,a,3\nc,d,4\nd,e,5\ne,f,6\nf,d,7\ng,h,8\n',
};

/** A real workspace with real workers, behind the window's own connection. */
export function startWorkspace(folder = scratchFolder()) {
  const workspace = new Workspace({ out: OUT, data: join(folder, 'data') });
  onTestFinished(() => workspace.close('discard'));
  const client = { chooseTarget: async ({ name }) => ({ path: join(folder, name) }) };
  let gateway;
  const { state, call, on } = connect({
    start: (receive) => (gateway = new Gateway(workspace, client, async (packet) => receive(packet))),
    send: (request) => gateway.receive(request),
  });
  const notices = [];
  on('notice', (notice) => notices.push(notice));

  const choose = (files) =>
    Object.entries(files).map(([name, text]) => {
      if (text !== null) writeFileSync(join(folder, name), text);
      return workspace.files.choose(join(folder, name)).key;
    });
  const settle = () => until(() => !state.jobs.length && state.layers.every((layer) => layer.scores));
  const open = async (files) => {
    await call.open({ files: choose(files) });
    await settle();
    expect(notices.filter(({ level }) => level === 'error')).toEqual([]);
  };
  const positionsOf = async (layerId = state.activeLayerId) => (await call.positions({ layerId })).positions;
  return { workspace, client, folder, state, call, notices, choose, open, settle, positionsOf };
}
