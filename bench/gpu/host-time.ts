// What the host still does in a whole layout on a GPU that takes no time, beside one CPU thread. See docs/gpu.md.
//   npm run bench:gpu -- [--nodes 1000000] [--graph road|social] [--method auto|ibfft] [--iterations N]
import { parseArgs } from 'node:util';
import { aligned } from '../../src/cli/terminal/text';
import { cpuCompute } from '../../src/compute/cpu/cpu-compute';
import { DRIVER_NAMES, type DriverName } from '../../src/compute/gpu/drivers/driver';
import { openDriver } from '../../src/compute/gpu/drivers/open-driver';
import { mergeRuns } from '../../src/compute/gpu/kernels/sorting';
import { messageOf } from '../../src/core/errors';
import { adjacencyOf, type Adjacency } from '../../src/core/graph/adjacency';
import { DEFAULT_LAYOUT, type Method } from '../../src/core/layout/options';
import { perform } from '../../src/core/layout/perform';
import { Run } from '../../src/core/layout/run';
import { unmonitored } from '../../src/core/monitor';
import { seededRandom } from '../../src/core/random';
import { roadTopology } from '../../src/core/samples/road';
import { socialTopology } from '../../src/core/samples/social';
import { IdleDevice } from './idle-device';

const GRAPHS = { road: roadTopology, social: socialTopology };
const SIMULATING_PHASES = ['Coarse levels', 'Layout', 'Finishing'];
const TIMED_PASSES = 2000;

const { values: wanted } = parseArgs({
  options: {
    nodes: { type: 'string', default: '1000000' },
    iterations: { type: 'string' },
    graph: { type: 'string', multiple: true, default: Object.keys(GRAPHS) },
    method: { type: 'string', multiple: true, default: ['auto', 'ibfft'] },
  },
});

async function report(graph: string, adjacency: Adjacency, method: Method): Promise<void> {
  const cpu = cpuCompute(adjacency, 1);
  const device = new IdleDevice(cpu.backend);
  const run = new Run({ ...cpu, backend: device }, seededRandom(1), unmonitored);
  const iterations = wanted.iterations === undefined ? undefined : Number(wanted.iterations);
  const started = performance.now();
  await perform({ adjacency }, { kind: 'layout', ...DEFAULT_LAYOUT, method, iterations }, run);
  const wholeMs = performance.now() - started;

  const times = (ms: number): string => {
    const [host, thread] = [ms - device.onCpu.ms, ms - device.onHost.ms];
    return `host ${(host / 1000).toFixed(2)} s, one thread ${(thread / 1000).toFixed(2)} s: ${(host / thread).toFixed(3)}`;
  };
  const { bytesUp, bytesDown, bytesOfGraphs, bytesWritten, passes } = device.traffic;
  const each = (bytes: number): string => (bytes / device.nodeIterations).toFixed(2);
  console.log(`\n${graph}, ${adjacency.nodeCount} nodes, ${adjacency.neighbours.length / 2} edges, ${method}`);
  const besides = Object.entries(run.phases)
    .filter(([phase]) => !SIMULATING_PHASES.includes(phase))
    .map(([phase, seconds]) => `${phase} ${seconds.toFixed(2)} s`);
  const rows = [
    [`${device.iterations} iterations, with set-up and results`, times(device.simulatingMs)],
    ['whole layout, with its start', times(wholeMs)],
    ['its other phases', besides.join(', ')],
    ['bytes moved, a node and iteration', each(bytesUp + bytesDown - bytesOfGraphs)],
    ["the same with the graphs' upload", each(bytesUp + bytesDown)],
    ['bytes written on the device', each(bytesWritten)],
    ['passes an iteration', (passes / device.iterations).toFixed(1)],
  ];
  console.log(aligned(rows));
}

/** What a real driver adds for each pass, however small: gpu.js, the calls, and here a software device's own share. */
async function passTime(name: DriverName): Promise<string> {
  const driver = await openDriver(name);
  const tables = [driver.allocate([2]), driver.allocate([2])];
  const runPasses = async (): Promise<number> => {
    const started = performance.now();
    for (let pass = 0; pass < TIMED_PASSES; pass++) {
      await driver.run(mergeRuns, tables[pass % 2], [2], [tables[1 - (pass % 2)], 2, 1, 0.5]);
      if (pass % 40 === 39) await tables[1].read();
    }
    return (performance.now() - started) / TIMED_PASSES;
  };
  const ms = Math.min(await runPasses(), await runPasses());
  await driver.close();
  return `${ms.toFixed(3)} ms a pass, on ${driver.device}`;
}

async function main(): Promise<void> {
  for (const graph of wanted.graph as (keyof typeof GRAPHS)[]) {
    const adjacency = adjacencyOf(GRAPHS[graph](Number(wanted.nodes)));
    for (const method of wanted.method as Method[]) await report(graph, adjacency, method);
  }
  console.log('\nNot counted above:');
  for (const name of DRIVER_NAMES) console.log(`${name}: ${await passTime(name).catch(messageOf)}`);
}

void main();
