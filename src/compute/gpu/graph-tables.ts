import { degreeOf, type Adjacency } from '../../core/graph/adjacency';
import type { System } from '../../core/layout/backend';
import type { Device } from './device';
import type { Table } from './drivers/driver';
import { markHubs, unpackLinks, unpackNodes } from './kernels/unpacking';

/** A node with more links than this is a hub, whose links are shared among threads. */
const LINKS_PER_THREAD = 64;
const PARTS = ['adjacency', 'weights', 'mobility', 'charges'] as const;

/** The largest hubs get √degree chunks of √degree links, so that neither loop is long. */
function chunkRecords(adjacency: Adjacency): number[] {
  const chunks: number[] = [];
  for (let hub = 0; hub < adjacency.nodeCount; hub++) {
    const degree = degreeOf(adjacency, hub);
    if (degree <= LINKS_PER_THREAD) continue;
    const size = Math.max(LINKS_PER_THREAD, Math.ceil(Math.sqrt(degree)));
    for (let done = 0; done < degree; done += size) {
      chunks.push(adjacency.offsets[hub] + done, Math.min(size, degree - done), hub, Math.ceil(degree / size));
    }
  }
  return chunks;
}

/** All of a system but its positions, as the records that kernels/motion.ts reads. The device makes them. */
export class GraphTables {
  readonly nodes: Table;
  readonly links: Table;
  readonly chunks: Table;
  readonly chunkCount: number;

  static async upload(device: Device, system: System): Promise<GraphTables> {
    const { traffic } = device;
    const before = traffic.bytesUp;
    try {
      const tables = new GraphTables(device, system);
      await tables.unpack();
      traffic.bytesOfGraphs += traffic.bytesUp - before;
      return tables;
    } catch (error) {
      device.freeAll();
      throw error;
    }
  }

  private constructor(
    private readonly device: Device,
    private readonly system: System,
  ) {
    const { adjacency } = system;
    const chunks = chunkRecords(adjacency);
    this.nodes = device.allocate(adjacency.nodeCount);
    this.links = device.allocate(Math.max(1, adjacency.neighbours.length));
    this.chunks = device.upload(chunks);
    this.chunkCount = chunks.length / 4;
  }

  holds(system: System): boolean {
    return PARTS.every((part) => system[part] === this.system[part]);
  }

  free(): void {
    this.device.freeAll();
  }

  private async unpack(): Promise<void> {
    const { device, system } = this;
    const { adjacency } = system;
    const given = [adjacency.offsets, adjacency.neighbours, system.weights, system.mobility, system.charges];
    const packed = given.map((numbers) => device.upload(numbers ?? []));
    const [offsets, neighbours, weights, mobility, charges] = packed;
    const has = (numbers?: Float32Array): number => (numbers ? 1 : 0);
    const plain = device.allocate(adjacency.nodeCount);
    await device.fill(plain, unpackNodes, offsets, mobility, charges, has(system.mobility), has(system.charges));
    await device.fill(this.links, unpackLinks, plain, neighbours, weights, adjacency.nodeCount, has(system.weights));
    await device.fill(this.nodes, markHubs, plain, this.chunks, this.chunkCount, LINKS_PER_THREAD);
    device.free(plain, ...packed);
  }
}
