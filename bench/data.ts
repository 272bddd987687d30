// Times moves of the window of time, and edits, through the workspace's calls with no window.
//   npm run bench:data -- [NODES] [EDGES]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../src/core/random';
import { connect } from '../src/renderer/connection/connection';
import { Gateway } from '../src/workspace/host/gateway';
import { Workspace } from '../src/workspace/workspace';

const MONTHS = 24;
const GROUP = 500;
const [nodeCount = 200_000, edgeCount = 1_000_000] = process.argv.slice(2).map(Number);
const data = mkdtempSync(join(tmpdir(), 'heavytail-bench-'));
const workspace = new Workspace({ out: resolve('out'), data });
let gateway: Gateway;
const { state, call } = connect({
  start: (receive) => void (gateway = new Gateway(workspace, {} as never, async (packet) => receive(packet))),
  send: (request) => gateway.receive(request),
});

const monthStart = (month) => Date.UTC(2004, month);
let held;
const scene = async () => (held = (await call.sceneChanges({ theme: 'light', held })).key);

/** Messages in no order of time, mostly within groups and often to a group's first members. Nodes come placed. */
function writeFiles() {
  const random = seededRandom(1);
  const below = (count) => Math.floor(count * random());
  const nodes = Array.from({ length: nodeCount }, (_, node) => {
    return `${node},${random()},${random()},Person ${node},${Math.floor(node / GROUP)}`;
  });
  const edges = Array.from({ length: edgeCount }, () => {
    const source = below(nodeCount);
    const near = Math.min(nodeCount - 1, source - (source % GROUP) + below(below(GROUP)));
    const time = monthStart(0) + below(monthStart(MONTHS) - monthStart(0));
    return `${source},${random() < 0.8 ? near : below(nodeCount)},${Math.floor(time / 1000)}`;
  });
  const ages = nodes.map((_, node) => `${node},${below(90)}`);
  const tables = {
    nodes: ['id,x,y,label,community', nodes],
    edges: ['source,target,time', edges],
    ages: ['id,age', ages],
  };
  return Object.entries(tables).map(([name, [header, rows]]) => {
    writeFileSync(join(data, `${name}.csv`), `${header}\n${rows.join('\n')}\n`);
    return workspace.files.choose(join(data, `${name}.csv`)).key;
  });
}

/** Up to the arrival of the scene that shows it. */
async function timed(work) {
  const started = performance.now();
  await work();
  await scene();
  return performance.now() - started;
}

async function moves(name, months) {
  const times = [];
  for (let first = 0; first < 12; first++) {
    const span = { from: monthStart(first), to: monthStart(first + months) };
    const filters = [{ kind: 'time', enabled: true, edges: { at: 'time' }, ...span }];
    times.push(await timed(() => call.setFilters({ filters, gesture: name })));
  }
  const [first, ...rest] = times.map(Math.round);
  rest.sort((a, b) => a - b);
  console.log(
    `${name.padEnd(24)} first ${first} ms, then median ${rest[rest.length >> 1]} ms, slowest ${rest.at(-1)} ms`,
  );
}

async function main() {
  const [nodes, edges, ages] = writeFiles();
  await call.open({ files: [nodes, edges] });
  await scene();
  await sleep(500);
  for (const { id } of state.jobs) await call.stopJob({ jobId: id });
  console.log(`${state.graph.nodeCount} nodes, ${state.graph.edgeCount} edges`);
  await moves('window of a month', 1);
  await moves('window of a year', 12);
  await call.setFilters({ filters: [] });
  await scene();
  const edit = (edit) => () => call.edit({ edit, acceptsLoss: true });
  const steps = {
    'set a label': edit({ kind: 'set-values', subject: 'nodes', column: 'label', items: [7], value: 'Seven' }),
    'merge two nodes': edit({ kind: 'merge-nodes', nodes: [1, 2], combineEdges: true }),
    'delete a node': edit({ kind: 'delete', subject: 'nodes', items: [3] }),
    undo: () => call.undo(),
    'merge repeated edges': edit({ kind: 'merge-repeated-edges' }),
    'join a table': () =>
      call.join({ file: ages, choices: { table: { kind: 'nodes', id: 'id' }, addsNodes: false, replaces: false } }),
  };
  for (const [name, work] of Object.entries(steps))
    console.log(`${name.padEnd(24)} ${Math.round(await timed(work))} ms`);
}

main().finally(() => workspace.close('discard').then(() => rmSync(data, { recursive: true })));
