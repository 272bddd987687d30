import type { Device } from './device';
import type { Table } from './drivers/driver';
import { findStrips, gatherCharges, keyNodes, mergeRuns } from './kernels/sorting';

export const MOST_STRIPS = 2 ** 16;

/** Strips of one height, counted from the bottom of the box. The tables last until the next sort. */
export interface GpuStrips {
  bottom: number;
  height: number;
  count: number;
  /** Each node's position and charge, in order. */
  sorted: Table;
  /** Each strip's first rank and end. */
  bounds: Table;
}

/** Sorts nodes by strip, and within a strip by x, so that a kernel finds the nodes near a place by bisection. */
export class StripOrder {
  private keys: Table;
  private spare: Table;
  private readonly bounds: Table;
  private wasSorted = false;

  constructor(
    private readonly device: Device,
    private readonly nodes: Table,
    private readonly nodeCount: number,
  ) {
    this.keys = device.allocate(nodeCount);
    this.spare = device.allocate(nodeCount);
    this.bounds = device.allocate(MOST_STRIPS);
  }

  async sort(states: Table, bottom: number, height: number, count: number): Promise<GpuStrips> {
    const { device, nodeCount, bounds } = this;
    await device.fill(this.spare, keyNodes, states, this.keys, +this.wasSorted, bottom, 1 / height, count);
    this.swap();
    for (let run = 1; run < nodeCount; run *= 2) {
      await device.fill(this.spare, mergeRuns, this.keys, nodeCount, run, 0.5 / run);
      this.swap();
    }
    this.wasSorted = true;
    await device.fillPart(bounds, [count], findStrips, this.keys, nodeCount);
    await device.fill(this.spare, gatherCharges, this.keys, this.nodes);
    return { bottom, height, count, sorted: this.spare, bounds };
  }

  private swap(): void {
    [this.keys, this.spare] = [this.spare, this.keys];
  }
}
