import type { Positions } from '../../core/graph/graph';
import type { Motion, Simulation } from '../../core/layout/backend';
import type { Box } from '../../core/layout/box';
import type { Grid } from '../../core/layout/grid';
import { heedSignals } from './crash-marks';

export interface Rescue {
  /** Gives a simulation on the CPU that starts from these positions. */
  takeOver(error: unknown, positions: Positions): Simulation | Promise<Simulation>;
  /** Called when the GPU's simulation has been disposed of. */
  release(): void;
}

/** A simulation on the GPU that, when an iteration fails, does that iteration again on the CPU and stays there. */
export class FailSafe implements Simulation {
  private readonly steps: ((simulation: Simulation) => void)[] = [];

  constructor(
    private current: Simulation,
    private rescue?: Rescue,
  ) {}

  get nodeCount(): number {
    return this.current.nodeCount;
  }

  get box(): Box {
    return this.current.box;
  }

  attract(beta: number): void {
    this.steps.push((simulation) => simulation.attract(beta));
  }

  spread(grid: Grid): void {
    this.steps.push((simulation) => simulation.spread(grid));
  }

  convolve(grid: Grid, gamma: number): void {
    this.steps.push((simulation) => simulation.convolve(grid, gamma));
  }

  interpolate(grid: Grid): void {
    this.steps.push((simulation) => simulation.interpolate(grid));
  }

  sumNearPairs(reach: number, gamma: number): void {
    this.steps.push((simulation) => simulation.sumNearPairs(reach, gamma));
  }

  async integrate(motion: Motion): Promise<void> {
    try {
      await this.iterate(motion);
    } catch (error) {
      const { rescue } = this;
      if (!rescue) throw error;
      const positions = this.positions();
      this.dispose();
      this.current = await rescue.takeOver(error, positions);
      await this.iterate(motion);
    }
    this.steps.length = 0;
    await heedSignals();
  }

  positions(nodes?: Uint32Array): Positions {
    return this.current.positions(nodes);
  }

  dispose(): void {
    this.current.dispose();
    this.rescue?.release();
    this.rescue = undefined;
  }

  private async iterate(motion: Motion): Promise<void> {
    for (const step of this.steps) step(this.current);
    await this.current.integrate(motion);
  }
}
