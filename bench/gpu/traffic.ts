// Counts the GPU's passes and bytes for each iteration. They are the same on any device, so a software one serves.
//   npm run bench:gpu -- [webgpu|headless-gl] [NODES] [ITERATIONS]
import { aligned } from '../../src/cli/terminal/text';
import { cpuCompute } from '../../src/compute/cpu/cpu-compute';
import { Traffic } from '../../src/compute/gpu/device';
import type { Driver, DriverName } from '../../src/compute/gpu/drivers/driver';
import { openDriver } from '../../src/compute/gpu/drivers/open-driver';
import { gpuBackend } from '../../src/compute/gpu/gpu-simulation';
import { Cancelled } from '../../src/core/errors';
import { adjacencyOf, type Adjacency } from '../../src/core/graph/adjacency';
import type { Backend } from '../../src/core/layout/backend';
import { DEFAULT_LAYOUT, type Method } from '../../src/core/layout/options';
import { perform } from '../../src/core/layout/perform';
import { Run } from '../../src/core/layout/run';
import { seededRandom } from '../../src/core/random';
import { roadTopology } from '../../src/core/samples/road';
import { socialTopology } from '../../src/core/samples/social';

const [name = 'webgpu', nodes = '100000', iterations = '12'] = process.argv.slice(2);
const GRAPHS = { road: roadTopology, social: socialTopology };

/** The first iterations on the whole graph. Those on coarser graphs, before them, run on the CPU. */
async function countOn(driver: Driver, adjacency: Adjacency, method: Method): Promise<string[]> {
  const cpu = cpuCompute(adjacency);
  const traffic = new Traffic();
  let setUp = 0;
  let done = 0;
  const backend: Backend = {
    async simulate(system) {
      if (system.adjacency.nodeCount < adjacency.nodeCount) return cpu.backend.simulate(system);
      const simulation = await gpuBackend(driver, traffic).simulate(system);
      setUp = traffic.bytesUp;
      return simulation;
    },
  };
  const frame = (): void => {
    if (setUp && ++done === Number(iterations)) throw new Cancelled();
  };
  const run = new Run({ ...cpu, backend }, seededRandom(1), { progress: () => {}, notice: console.error, frame });
  await perform({ adjacency }, { kind: 'layout', ...DEFAULT_LAYOUT, method }, run).catch((error) => {
    if (!(error instanceof Cancelled)) throw error;
  });
  const eachTime = [traffic.bytesUp - setUp, traffic.bytesDown, traffic.bytesWritten].map((bytes) => bytes / done);
  return [traffic.passes / done, ...[...eachTime, setUp].map((bytes) => bytes / adjacency.nodeCount)].map((figure) =>
    figure.toFixed(1),
  );
}

async function main(): Promise<void> {
  const driver = await openDriver(name as DriverName);
  const rows = [['graph', 'method', 'passes', 'up', 'down', 'written', 'up, once']];
  for (const [graph, topologyOf] of Object.entries(GRAPHS)) {
    const adjacency = adjacencyOf(topologyOf(Number(nodes)));
    for (const method of ['auto', 'ibfft'] as const)
      rows.push([graph, method, ...(await countOn(driver, adjacency, method))]);
  }
  console.log(`${driver.name} on ${driver.device}`);
  console.log(`${nodes} nodes; passes, and bytes a node, in the mean of ${iterations} iterations\n${aligned(rows)}`);
  await driver.close();
}

void main();
