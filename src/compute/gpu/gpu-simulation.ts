import type { Positions } from '../../core/graph/graph';
import type { Backend, Motion, Simulation } from '../../core/layout/backend';
import { boxAround, type Box } from '../../core/layout/box';
import type { Grid } from '../../core/layout/grid';
import { Device, Traffic } from './device';
import type { Driver, Table } from './drivers/driver';
import { GraphTables } from './graph-tables';
import { HUGE, MOST_RECORDS } from './kernels/language';
import { advance, pullChunks } from './kernels/motion';
import { unpackStates } from './kernels/unpacking';
import { Readback } from './readback';
import { Repulsion, type Places } from './repulsion';

export interface GpuBackend extends Backend {
  /** Frees the last graph, which is kept on the device for the next stage. Closing the driver does so too. */
  release(): void;
}

/** Its simulations throw when the device fails. */
export function gpuBackend(driver: Driver, traffic = new Traffic()): GpuBackend {
  let graph: GraphTables | undefined;
  const release = (): void => {
    graph?.free();
    graph = undefined;
  };
  return {
    release,
    async simulate(system) {
      const { nodeCount, neighbours } = system.adjacency;
      if (Math.max(nodeCount, neighbours.length) > MOST_RECORDS) {
        throw new Error('its kernels cannot count past 16,777,216 nodes or 8,388,608 edges');
      }
      const device = new Device(driver, traffic);
      try {
        if (!graph?.holds(system)) {
          release();
          graph = await GraphTables.upload(new Device(driver, traffic), system);
        }
        return await new GpuSimulation(device, graph, system.positions).start(system.positions);
      } catch (error) {
        device.freeAll();
        throw error;
      }
    },
  };
}

/**
 * The solver's steps as gpu.js kernels. A driver may have to be waited for, so the steps queue up for `integrate`.
 * All that an iteration sends back is the box around the nodes.
 */
class GpuSimulation implements Simulation {
  readonly nodeCount: number;
  private places: Places;
  private nextStates: Table;
  private readonly chunkPulls: Table;
  private readonly repulsion: Repulsion;
  private readonly readback: Readback;
  private readonly queue: (() => Promise<void>)[] = [];
  private beta = 0;

  constructor(
    private readonly device: Device,
    private readonly graph: GraphTables,
    positions: Positions,
  ) {
    this.nodeCount = positions.length / 2;
    this.places = { states: device.allocate(this.nodeCount), box: boxAround(positions) };
    this.nextStates = device.allocate(this.nodeCount);
    this.chunkPulls = device.allocate(Math.max(1, graph.chunkCount));
    this.repulsion = new Repulsion(device, graph.nodes, this.nodeCount);
    this.readback = new Readback(device, positions);
  }

  async start(positions: Positions): Promise<this> {
    const packed = this.device.upload(positions);
    await this.device.fill(this.places.states, unpackStates, packed);
    this.device.free(packed);
    await this.repulsion.clear();
    return this;
  }

  get box(): Box {
    return this.places.box;
  }

  attract(beta: number): void {
    const { chunks, chunkCount, links } = this.graph;
    this.beta = beta;
    if (!chunkCount) return;
    this.queue.push(() => this.device.fill(this.chunkPulls, pullChunks, this.places.states, chunks, links, beta));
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
    this.places = { states, box: await this.readback.boxAfterMove(states) };
    this.nextStates = places.states;
    this.repulsion.forgetPlaces();
  }

  fetch(nodes?: Uint32Array): Promise<void> {
    return this.readback.fetch(this.places.states, nodes);
  }

  positions(nodes?: Uint32Array): Positions {
    return this.readback.positions(nodes);
  }

  dispose(): void {
    this.device.freeAll();
  }

  private move({ repulsion, step, stiffnessLimit, pullLimit, moveLimit, inertia }: Motion): Promise<void> {
    const held = (limit: number): number => Math.min(limit, HUGE);
    const { nodes, links } = this.graph;
    const tables = [this.places.states, nodes, links, this.chunkPulls, this.repulsion.pushes] as const;
    const limits = [held(stiffnessLimit), held(pullLimit), held(moveLimit)] as const;
    return this.device.fill(this.nextStates, advance, ...tables, this.beta, repulsion, step, ...limits, inertia);
  }
}
