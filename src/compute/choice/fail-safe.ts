import type { Positions } from '../../core/graph/graph';
import { SimulationLost, type Motion, type Simulation } from '../../core/layout/backend';
import type { Box } from '../../core/layout/box';
import type { Grid } from '../../core/layout/grid';
import { heedSignals } from './crash-marks';

export interface Rescue {
  /** Told why the GPU failed. From then on the backend must simulate on the CPU. */
  giveUp(error: unknown): void;
  /** Called when the GPU's simulation has been disposed of. */
  release(): void;
}

/** A simulation on the GPU whose failure has the solver start the stage again: the positions go with the device. */
export class FailSafe implements Simulation {
  constructor(
    private readonly gpu: Simulation,
    private readonly rescue: Rescue,
  ) {}

  get nodeCount(): number {
    return this.gpu.nodeCount;
  }

  get box(): Box {
    return this.gpu.box;
  }

  attract(beta: number): void {
    this.gpu.attract(beta);
  }

  spread(grid: Grid): void {
    this.gpu.spread(grid);
  }

  convolve(grid: Grid, gamma: number): void {
    this.gpu.convolve(grid, gamma);
  }

  interpolate(grid: Grid): void {
    this.gpu.interpolate(grid);
  }

  sumNearPairs(reach: number, gamma: number): void {
    this.gpu.sumNearPairs(reach, gamma);
  }

  async integrate(motion: Motion): Promise<void> {
    await this.guarded(() => this.gpu.integrate(motion));
    await heedSignals();
  }

  fetch(nodes?: Uint32Array): Promise<void> {
    return this.guarded(() => this.gpu.fetch?.(nodes));
  }

  positions(nodes?: Uint32Array): Positions {
    return this.gpu.positions(nodes);
  }

  dispose(): void {
    this.gpu.dispose();
    this.rescue.release();
  }

  private async guarded(work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.rescue.giveUp(error);
      throw new SimulationLost();
    }
  }
}
