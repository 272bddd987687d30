import { CpuSimulation } from '../compute/cpu/cpu-simulation';
import { computeOn } from '../compute/cpu/compute-on';
import { plainEngine } from '../compute/cpu/engine';
import { HeapMoved } from '../compute/cpu/heap';
import type { Adjacency } from '../core/graph/adjacency';
import type { Positions } from '../core/graph/graph';
import type { Repel } from '../core/layout/methods/method';
import type { ForceModel } from '../core/layout/options';
import { breadthFirst, gatherPoints, inverseOf } from '../core/graph/renumber';
import { Run } from '../core/layout/run';
import { fieldStage } from '../core/layout/stages';
import { pivotStart } from '../core/layout/start/pivot-start';
import { Survey } from '../core/layout/survey';
import { unmonitored } from '../core/monitor';
import type { Random } from '../core/random';

/** The t-FDP forces for a simulation that someone else runs: it is given positions, and gives the move of one step. */
export class ForceField {
  private readonly engine = plainEngine();
  private readonly empty = this.engine.heap.mark();
  private running?: { simulation: CpuSimulation; survey: Survey; repel: Repel };

  constructor(
    private readonly adjacency: Adjacency,
    private readonly random: Random,
  ) {}

  /** Positions by PivotMDS, from which the forces find far fewer tangles than from a spiral. */
  start(model: ForceModel): Positions {
    const graph = breadthFirst(this.adjacency);
    const positions = this.withRoom(() =>
      pivotStart(graph, { ...model, locality: 0 }, new Run(computeOn(this.engine), this.random, unmonitored)),
    );
    return gatherPoints(positions, inverseOf(graph.order));
  }

  /** `heat` runs from 1 down to 0. */
  moves(positions: Positions, model: ForceModel, heat: number): Positions {
    return this.withRoom(() => this.step(positions, model, heat));
  }

  private withRoom(work: () => Positions): Positions {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof HeapMoved)) throw error;
        this.engine.heap.release(this.empty);
        this.running = undefined;
      }
    }
  }

  private step(positions: Positions, model: ForceModel, heat: number): Positions {
    const stage = fieldStage(model);
    if (!this.running) {
      const simulation = new CpuSimulation(this.engine, { adjacency: this.adjacency, positions });
      const survey = new Survey(simulation, this.random);
      this.running = { simulation, survey, repel: stage.method(simulation, this.random) };
    }
    const { simulation, survey, repel } = this.running;
    simulation.moveTo(positions);
    survey.advance();
    simulation.attract(model.beta);
    repel({ iteration: 0, iterations: 1, gamma: model.gamma, survey });
    simulation.integrate(stage.at(1 - heat, survey));
    return simulation.positions().map((value, at) => value - positions[at]);
  }
}
