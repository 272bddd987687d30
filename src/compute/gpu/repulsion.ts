import type { Box } from '../../core/layout/box';
import type { Grid } from '../../core/layout/grid';
import { GpuConvolver, partOf } from './convolver';
import type { Device } from './device';
import type { Table } from './drivers/driver';
import { interpolateLagrange, interpolateLinear, spreadCharges } from './kernels/grid';
import { LOOP_LIMIT } from './kernels/language';
import { addAllPairs, addNearPairs, noPush } from './kernels/pairs';
import { MOST_STRIPS, StripOrder, type GpuStrips } from './strip-order';

/** The most nodes that one thread visits in one strip, or in one pass over all pairs. */
const BUDGET = LOOP_LIMIT / 2;

/** Where the nodes are. */
export interface Places {
  states: Table;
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
  private strips?: GpuStrips;
  private convolver?: GpuConvolver;

  constructor(
    private readonly device: Device,
    private readonly nodes: Table,
    private readonly nodeCount: number,
  ) {
    this.pushes = this.far = device.allocate(nodeCount);
    this.sort = new StripOrder(device, nodes, nodeCount);
  }

  /** Call it first. */
  clear(): Promise<void> {
    return this.device.fill(this.far, noPush);
  }

  /** Call it when the nodes have moved. */
  forgetPlaces(): void {
    this.strips = undefined;
    this.pushes = this.far;
  }

  async spread(places: Places, grid: Grid): Promise<void> {
    const { order, side, across, up, centre } = intervalsOf(grid);
    const { sorted, bounds } = await this.sortInto(places, side, up);
    const slack = 2 ** -20 * (Math.abs(places.box.left) + Math.abs(places.box.right) + side);
    const search = [sorted, bounds, up, slack, BUDGET] as const;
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
    const { sorted, bounds, bottom, height, count } = await this.stripsFor(places, reach);
    const search = [sorted, bounds, bottom, 1 / height, count, BUDGET] as const;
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

  private async sortInto({ states, box }: Places, height: number, count: number): Promise<GpuStrips> {
    return (this.strips = await this.sort.sort(states, box.bottom, height, count));
  }

  private convolverFor(grid: Grid): GpuConvolver {
    if (this.convolver?.fits(grid)) return this.convolver;
    this.convolver?.free();
    return (this.convolver = new GpuConvolver(this.device, grid));
  }
}
