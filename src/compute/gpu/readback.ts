import type { Positions } from '../../core/graph/graph';
import { gatherPoints } from '../../core/graph/renumber';
import type { Box } from '../../core/layout/box';
import type { Device } from './device';
import type { Table } from './drivers/driver';
import { encloseGroups, packPositions, pickPositions } from './kernels/readings';

/** How many items one thread encloses. A million nodes take three passes. */
const GROUP = 128;

/** All that comes back from a simulation's device: the box after each move, and positions when they are asked for. */
export class Readback {
  private readonly nodeCount: number;
  /** Ever fewer, down to one. */
  private readonly boxes: { table: Table; count: number }[] = [];
  private all?: Positions;
  private packed?: Table;
  private sample?: { nodes: Uint32Array; picks: Table; packed: Table; positions?: Positions };

  constructor(
    private readonly device: Device,
    start: Positions,
  ) {
    this.all = start;
    let count = (this.nodeCount = start.length / 2);
    do {
      count = Math.ceil(count / GROUP);
      this.boxes.push({ table: device.allocate(count), count });
    } while (count > 1);
  }

  /** Throws if any position is not a number. */
  async boxAfterMove(states: Table): Promise<Box> {
    this.all = undefined;
    if (this.sample) this.sample.positions = undefined;
    let items = { table: states, count: this.nodeCount };
    for (const boxes of this.boxes) {
      await this.device.fill(
        boxes.table,
        encloseGroups,
        items.table,
        items.count,
        boxes.count,
        +(items.table !== states),
        0,
      );
      items = boxes;
    }
    const [left, bottom, right, top] = await this.read(items.table, 4);
    return { left, bottom, right, top };
  }

  async fetch(states: Table, nodes?: Uint32Array): Promise<void> {
    const { device, nodeCount } = this;
    if (this.all) return;
    if (!nodes) {
      this.packed ??= device.allocate(Math.ceil(nodeCount / 2));
      await device.fill(this.packed, packPositions, states, nodeCount - 1);
      this.all = await this.read(this.packed, 2 * nodeCount);
      return;
    }
    if (this.sample?.nodes !== nodes) {
      if (this.sample) device.free(this.sample.picks, this.sample.packed);
      this.sample = { nodes, picks: device.upload(nodes), packed: device.allocate(Math.ceil(nodes.length / 2)) };
    }
    await device.fill(this.sample.packed, pickPositions, states, this.sample.picks);
    this.sample.positions = await this.read(this.sample.packed, 2 * nodes.length);
  }

  positions(nodes?: Uint32Array): Positions {
    const { all, sample } = this;
    if (all) return nodes ? gatherPoints(all, nodes) : all.slice();
    if (sample?.positions && sample.nodes === nodes) return sample.positions.slice();
    throw new Error('The positions have not been fetched from the GPU.');
  }

  private async read(table: Table, length: number): Promise<Float32Array> {
    const numbers = (await this.device.read(table)).subarray(0, length);
    let sum = 0;
    for (let at = 0; at < length; at++) sum += numbers[at];
    if (!Number.isFinite(sum)) throw new Error('it gave positions that are not numbers');
    return numbers;
  }
}
