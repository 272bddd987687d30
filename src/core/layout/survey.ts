import type { Random } from '../random';
import type { Simulation } from './backend';
import { longerSide } from './box';
import { crowdingOf, crowdSample, type Crowding } from './crowding';

const ITERATIONS_PER_SURVEY = 12;
const GROWTH_PER_SURVEY = 1.25;

/** How crowded a running simulation is. It is measured when asked for, and again once it has gone stale. */
export class Survey {
  private sample?: Uint32Array;
  private latest?: { crowding: Crowding; side: number };
  private age = 0;

  constructor(
    private readonly simulation: Simulation,
    private readonly random: Random,
  ) {}

  get crowding(): Crowding {
    const { simulation } = this;
    if (!this.latest) {
      this.sample ??= crowdSample(simulation.nodeCount, this.random);
      const crowding = crowdingOf(simulation.positions(this.sample), simulation.nodeCount);
      this.latest = { crowding, side: longerSide(simulation.box) };
      this.age = 0;
    }
    return this.latest.crowding;
  }

  /** The nodes whose positions the next question will read, if a measure was taken and has gone stale. */
  get dueSample(): Uint32Array | undefined {
    return this.latest ? undefined : this.sample;
  }

  /** Nodes per unit of area, around a typical node. */
  get density(): number {
    return this.crowding(2) / 4;
  }

  /** Call it after each iteration. */
  advance(): void {
    const grown = this.latest && longerSide(this.simulation.box) > GROWTH_PER_SURVEY * this.latest.side;
    if (++this.age >= ITERATIONS_PER_SURVEY || grown) this.latest = undefined;
  }
}
