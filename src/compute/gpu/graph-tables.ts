import { degreeOf, type Adjacency } from '../../core/graph/adjacency';
import type { System } from '../../core/layout/backend';
import type { Device } from './device';
import type { Table } from './drivers/driver';
import { markHubs, unpackLinks, unpackNodes } from './kernels/unpacking';
import { linkWords } from './link-words';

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
    const packed = [system.adjacency.offsets, system.mobility, system.charges].map((each) => device.upload(each ?? []));
    const [offsets, mobility, charges] = packed;
    const plain = device.allocate(system.adjacency.nodeCount);
    await device.fill(plain, unpackNodes, offsets, mobility, charges, has(system.mobility), has(system.charges));
    await this.unpackLinks(plain);
    await device.fill(this.nodes, markHubs, plain, this.chunks, this.chunkCount, LINKS_PER_THREAD);
    device.free(plain, ...packed);
  }

  private async unpackLinks(nodes: Table): Promise<void> {
    const { device, system } = this;
    const { nodeCount, neighbours } = system.adjacency;
    const words = system.weights && linkWords(nodeCount, neighbours, system.weights);
    const weights = words ? undefined : system.weights;
    const ends = words ? device.uploadFrom(neighbours.length, words.write) : device.upload(neighbours);
    const apart = device.upload(weights ?? []);
    const { nodeSpan = 0, middle = 0, slope = 0 } = words ?? {};
    const scale = [nodeSpan, nodeSpan && 1 / nodeSpan, middle, slope] as const;
    await device.fill(this.links, unpackLinks, nodes, ends, apart, nodeCount, has(weights), ...scale);
    device.free(ends, apart);
  }
}

function has(numbers?: Float32Array): number {
  return numbers ? 1 : 0;
}
