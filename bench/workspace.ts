// Times the workspace's answers with no window: alone, and while a layout runs. Also watches its main thread and memory.
//   npm run bench:workspace -- FILE [REOPENINGS]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '../src/renderer/connection/connection';
import { Gateway } from '../src/workspace/host/gateway';
import { Workspace } from '../src/workspace/workspace';

const POLL_MS = 2;
const REPEATS = 9;
/** Long enough for idle threads to give their memory back. */
const REST_MS = 3000;

const [file, reopenings = '2'] = process.argv.slice(2);
const data = mkdtempSync(join(tmpdir(), 'heavytail-bench-'));
const workspace = new Workspace({ out: resolve('out'), data });
let gateway: Gateway;
const { state, call, on } = connect({
  start(receive) {
    const send = async (packet) => (receive(packet), new Promise<void>((next) => setImmediate(next)));
    gateway = new Gateway(workspace, { chooseTarget: async ({ name }) => ({ path: join(data, name) }) }, send);
  },
  send: (request) => gateway.receive(request),
});
on('notice', ({ text }) => console.error(text));

const report = (name, value, unit = 'ms') => console.log(name.padEnd(44), value.toFixed(0).padStart(7), unit);
const active = () => state.layers.find(({ id }) => id === state.activeLayerId);
const someNode = (turn) => Math.floor((state.graph.nodeCount * (turn + 0.5)) / REPEATS);

async function until(holds) {
  while (!holds()) await sleep(POLL_MS);
}

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

async function slowest(name, work) {
  const times = [];
  for (let turn = 0; turn < REPEATS; turn++) times.push(await timed(() => work(turn)));
  report(`${name}, slowest of ${REPEATS}`, Math.max(...times));
}

async function queries(when) {
  await slowest(`hover ${when}`, (turn) => call.neighbourhood({ nodes: [someNode(turn)] }));
  await slowest(`search ${when}`, (turn) => call.search({ query: String(someNode(turn)).slice(0, 1 + turn) }));
}

async function firstFocusFrame(turn) {
  const { revision } = active();
  const layerId = await call.addLayer({ pass: { kind: 'focus', nodes: [someNode(turn)] } });
  await until(() => active().revision !== revision);
  await call.positions({ layerId });
  await call.undo();
}

async function open() {
  await call.open({ files: [workspace.files.choose(file).key] });
  await Promise.all([call.scene({ theme: 'light' }), call.positions({ layerId: state.activeLayerId })]);
}

/** Fetches frames as a window does, until the graph is laid out, coloured and scored. */
async function watch() {
  let frames = 0;
  for (; active().running; frames++) {
    const { revision } = await call.positions({ layerId: state.activeLayerId });
    await until(() => active().revision !== revision || !active().running);
  }
  await until(() => !state.jobs.length && active().scores);
  return frames;
}

async function main() {
  const delay = monitorEventLoopDelay();
  delay.enable();
  const started = performance.now();
  report('first picture', await timed(open));
  await queries('during the layout');
  report('frames', await watch(), '');
  report('laid out, coloured and scored', performance.now() - started);
  await queries('at rest');
  await slowest('first focus frame', firstFocusFrame);
  const analysis = call.analyse({ name: 'pageRank' });
  await slowest('first focus frame beside PageRank', firstFocusFrame);
  await analysis;
  report('longest stall of the main thread', delay.max / 1e6);
  for (let round = 0; round <= Number(reopenings); round++) {
    if (round > 0) await open().then(watch);
    await sleep(REST_MS);
    report(`memory after ${round} reopenings`, process.memoryUsage().rss / 2 ** 20, 'MB');
  }
  report('peak memory', process.resourceUsage().maxRSS / 1024, 'MB');
}

main().finally(() => workspace.close('discard').then(() => rmSync(data, { recursive: true })));
