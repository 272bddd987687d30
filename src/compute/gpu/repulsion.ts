import type { Positions } from '../../core/graph/graph';
import type { Box } from '../../core/layout/box';
import type { Grid } from '../../core/layout/grid';
import { GpuConvolver, partOf } from './convolver';
import type { Device } from './device';
import type { Table } from './drivers/driver';
import { interpolateLagrange, interpolateLinear, spreadCharges } from './kernels/grid';
import { LOOP_LIMIT } from './kernels/language';
import { addAllPairs, addNearPairs, gatherSorted } from './kernels/pairs';
import { MOST_STRIPS, StripOrder, type GpuStrips } from './strip-order';

/** The most nodes that one thread visits in one strip, or in one pass over all pairs. */
const BUDGET = LOOP_LIMIT / 2;

/** Where the nodes are: on the device, and as last read back. */
export interface Places {
  states: Table;
  positions: Positions;
  box: Box;
}

/** The grid as the kernels see it: in intervals, of which the linear grid has one for each cell. */
function intervalsOf(grid: Grid): {
  order: number;
  side: number;
  across: number;
  up: number;
  centre: [number, number];
} {
  const { left, bottom, cell, columns, rows } = grid;
  const centre: [number, number] = [left + 0.5 * cell * columns, bottom + 0.5 * cell * rows];
  if (grid.scheme === 'linear') return { order: 0, side: cell, across: columns - 1, up: rows - 1, centre };
  const { order } = grid;
  return { order, side: cell * order, across: columns / order, up: rows / order, centre };
}

/** The passes that sum the push on each node. One sort of the nodes serves both the grid and the near pairs. */
export class Repulsion {
  /** The far pushes, and the near ones too once they have been summed. */
  pushes: Table;
  private readonly far: Table;
  private readonly sums: Table[] = [];
  private readonly sort: StripOrder;
  private readonly order: Table;
  private readonly sorted: Table;
  private readonly bounds: Table;
  private strips?: GpuStrips;
  private convolver?: GpuConvolver;

  constructor(
    private readonly device: Device,
    private readonly nodes: Table,
    private readonly nodeCount: number,
  ) {
    this.pushes = this.far = device.upload(new Float32Array(4 * nodeCount));
    this.sort = new StripOrder(nodeCount);
    this.order = device.allocate(this.sort.order.length / 4);
    this.sorted = device.allocate(nodeCount);
    this.bounds = device.allocate(MOST_STRIPS);
  }

  /** Call it when the nodes have moved. */
  forgetPlaces(): void {
    this.strips = undefined;
    this.pushes = this.far;
  }

  async spread(places: Places, grid: Grid): Promise<void> {
    const { order, side, across, up, centre } = intervalsOf(grid);
    const { slack } = await this.sortInto(places, side, up);
    const search = [this.sorted, this.bounds, up, slack, BUDGET] as const;
    const lattice = [grid.left, grid.bottom, 1 / side, across, ...centre, order] as const;
    await this.device.fillPart(this.convolverFor(grid).values, partOf(grid), spreadCharges, ...search, ...lattice);
  }

  convolve(grid: Grid, gamma: number): Promise<void> {
    return this.convolverFor(grid).convolve(grid, gamma);
  }

  interpolate({ states }: Places, grid: Grid): Promise<void> {
    const { order, side, across, up, centre } = intervalsOf(grid);
    const given = [states, this.convolverFor(grid).values, grid.left, grid.bottom, 1 / side, across, up] as const;
    if (grid.scheme === 'linear') return this.device.fill(this.far, interpolateLinear, ...given);
    return this.device.fill(this.far, interpolateLagrange, ...given, ...centre, order);
  }

  async sumNearPairs(places: Places, reach: number, gamma: number): Promise<void> {
    if (reach === Infinity) return this.sumAllPairs(places, gamma);
    const { bottom, height, count, slack } = await this.stripsFor(places, reach);
    const search = [this.sorted, this.bounds, bottom, 1 / height, count, slack, BUDGET] as const;
    const target = this.nextSum();
    await this.device.fill(target, addNearPairs, this.pushes, places.states, ...search, reach, gamma);
    this.pushes = target;
  }

  private async sumAllPairs({ states }: Places, gamma: number): Promise<void> {
    for (let first = 0; first < this.nodeCount; first += BUDGET) {
      const end = Math.min(this.nodeCount, first + BUDGET);
      const target = this.nextSum();
      await this.device.fill(target, addAllPairs, this.pushes, states, this.nodes, first, end, gamma);
      this.pushes = target;
    }
  }

  /** A pass cannot write the table that it reads. */
  private nextSum(): Table {
    return (this.sums[this.pushes === this.sums[0] ? 1 : 0] ??= this.device.allocate(this.nodeCount));
  }

  private async stripsFor(places: Places, reach: number): Promise<GpuStrips> {
    const { strips } = this;
    if (strips && strips.height >= reach / 2 && strips.height <= reach) return strips;
    const extent = places.box.top - places.box.bottom;
    const height = Math.max(reach, extent / (MOST_STRIPS - 1));
    return this.sortInto(places, height, Math.floor(extent / height) + 1);
  }

  private async sortInto({ states, positions, box }: Places, height: number, count: number): Promise<GpuStrips> {
    const strips = (this.strips = this.sort.sort(positions, box, height, count));
    this.device.write(this.order, this.sort.order);
    this.device.write(this.bounds, strips.bounds);
    await this.device.fill(this.sorted, gatherSorted, states, this.nodes, this.order);
    return strips;
  }

  private convolverFor(grid: Grid): GpuConvolver {
    if (this.convolver?.fits(grid)) return this.convolver;
    this.convolver?.free();
    return (this.convolver = new GpuConvolver(this.device, grid));
  }
}
