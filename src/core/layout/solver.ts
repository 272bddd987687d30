import { InputError } from '../errors';
import type { Positions } from '../graph/graph';
import type { Random } from '../random';
import { SimulationLost, type Backend, type Motion, type Simulation, type System } from './backend';
import { longerSide } from './box';
import type { RepulsionMethod } from './methods/method';
import { Survey } from './survey';

/** The forces and the motion of one iteration. */
export interface Settings extends Motion {
  beta: number;
  gamma: number;
}

/** A run of iterations. */
export interface Stage {
  method: RepulsionMethod;
  iterations: number;
  /** The settings when this share of the stage is done. */
  at(fraction: number, survey: Survey): Settings;
}

/** Called after each iteration, with the share of the stage that is done. */
export type Watcher = (fraction: number, simulation: Pick<Simulation, 'fetch' | 'positions'>) => void | Promise<void>;

/** Starts the stage again if its simulation is lost. */
export async function solve(
  backend: Backend,
  system: System,
  stage: Stage,
  random: Random,
  watch: Watcher,
): Promise<Positions> {
  if (stage.iterations === 0) return system.positions;
  for (;;) {
    const simulation = await backend.simulate(system);
    try {
      return await iterate(simulation, stage, random, watch);
    } catch (error) {
      if (!(error instanceof SimulationLost)) throw error;
    } finally {
      simulation.dispose();
    }
  }
}

async function iterate(simulation: Simulation, stage: Stage, random: Random, watch: Watcher): Promise<Positions> {
  const { iterations } = stage;
  const survey = new Survey(simulation, random);
  const repel = stage.method(simulation, random);
  for (let iteration = 0; iteration < iterations; iteration++) {
    if (survey.dueSample) await simulation.fetch?.(survey.dueSample);
    const settings = stage.at(iteration / iterations, survey);
    simulation.attract(settings.beta);
    repel({ iteration, iterations, gamma: settings.gamma, survey });
    await simulation.integrate(settings);
    if (!Number.isFinite(longerSide(simulation.box))) {
      throw new InputError(
        'The forces grew past what numbers can hold. Choose milder values of alpha, beta and gamma.',
      );
    }
    survey.advance();
    await watch((iteration + 1) / iterations, simulation);
  }
  await simulation.fetch?.();
  return simulation.positions();
}
