import type { Positions } from '../../core/graph/graph';
import type { Backend, Motion, Simulation, System } from '../../core/layout/backend';
import { boxAround, type Box } from '../../core/layout/box';
import type { Grid } from '../../core/layout/grid';
import { gatherPoints } from '../../core/graph/renumber';
import { Device, Traffic } from './device';
import type { Driver, Table } from './drivers/driver';
import { linkRecords, nodeRecords, stateRecords } from './graph-records';
import { HUGE, MOST_RECORDS } from './kernels/language';
import { advance, packPositions, pullChunks } from './kernels/motion';
import { Repulsion, type Places } from './repulsion';

/** Its simulations throw when the device fails. They then still have their last good positions. */
export function gpuBackend(driver: Driver, traffic = new Traffic()): Backend {
  return {
    simulate(system) {
      const { nodeCount, neighbours } = system.adjacency;
      if (Math.max(nodeCount, neighbours.length) > MOST_RECORDS) {
        throw new Error('its kernels cannot count past 16,777,216 nodes or 8,388,608 edges');
      }
      const device = new Device(driver, traffic);
      try {
        return new GpuSimulation(device, system);
      } catch (error) {
        device.freeAll();
        throw error;
      }
    },
  };
}

function areFinite(positions: Positions): boolean {
  let sum = 0;
  for (let at = 0; at < positions.length; at++) sum += positions[at];
  return Number.isFinite(sum);
}

/** The solver's steps as gpu.js kernels. A driver may have to be waited for, so the steps queue up for `integrate`. */
class GpuSimulation implements Simulation {
  readonly nodeCount: number;
  private places: Places;
  private nextStates: Table;
  private readonly nodes: Table;
  private readonly links: Table;
  private readonly chunks?: Table;
  private readonly chunkPulls: Table;
  private readonly packed: Table;
  private readonly repulsion: Repulsion;
  private readonly queue: (() => Promise<void>)[] = [];
  private beta = 0;

  constructor(
    private readonly device: Device,
    system: System,
  ) {
    const { positions } = system;
    const { nodes, chunks } = nodeRecords(system);
    this.nodeCount = system.adjacency.nodeCount;
    this.places = { states: device.upload(stateRecords(positions)), positions, box: boxAround(positions) };
    this.nextStates = device.allocate(this.nodeCount);
    this.nodes = device.upload(nodes);
    this.links = device.upload(linkRecords(system));
    if (chunks.length) this.chunks = device.upload(chunks);
    this.chunkPulls = device.allocate(Math.max(1, chunks.length / 4));
    this.packed = device.allocate(Math.ceil(this.nodeCount / 2));
    this.repulsion = new Repulsion(device, this.nodes, this.nodeCount);
  }

  get box(): Box {
    return this.places.box;
  }

  attract(beta: number): void {
    const { device, places, chunks } = this;
    this.beta = beta;
    if (chunks)
      this.queue.push(() => device.fill(this.chunkPulls, pullChunks, places.states, chunks, this.links, beta));
  }

  spread(grid: Grid): void {
    this.queue.push(() => this.repulsion.spread(this.places, grid));
  }

  convolve(grid: Grid, gamma: number): void {
    this.queue.push(() => this.repulsion.convolve(grid, gamma));
  }

  interpolate(grid: Grid): void {
    this.queue.push(() => this.repulsion.interpolate(this.places, grid));
  }

  sumNearPairs(reach: number, gamma: number): void {
    this.queue.push(() => this.repulsion.sumNearPairs(this.places, reach, gamma));
  }

  async integrate(motion: Motion): Promise<void> {
    for (const step of this.queue.splice(0)) await step();
    const { places, nextStates: states } = this;
    await this.move(motion);
    const positions = await this.readBack(states);
    this.places = { states, positions, box: boxAround(positions) };
    this.nextStates = places.states;
    this.repulsion.forgetPlaces();
  }

  positions(nodes?: Uint32Array): Positions {
    return nodes ? gatherPoints(this.places.positions, nodes) : this.places.positions.slice();
  }

  dispose(): void {
    this.device.freeAll();
  }

  private move({ repulsion, step, stiffnessLimit, pullLimit, moveLimit, inertia }: Motion): Promise<void> {
    const held = (limit: number): number => Math.min(limit, HUGE);
    const tables = [this.places.states, this.nodes, this.links, this.chunkPulls, this.repulsion.pushes] as const;
    const limits = [held(stiffnessLimit), held(pullLimit), held(moveLimit)] as const;
    return this.device.fill(this.nextStates, advance, ...tables, this.beta, repulsion, step, ...limits, inertia);
  }

  /** One read serves the box, the next sort, the picture and the check for NaN. */
  private async readBack(states: Table): Promise<Positions> {
    await this.device.fill(this.packed, packPositions, states, this.nodeCount - 1);
    const positions = (await this.device.read(this.packed)).subarray(0, 2 * this.nodeCount);
    if (!areFinite(positions)) throw new Error('it gave positions that are not numbers');
    return positions;
  }
}
