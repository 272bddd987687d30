import type { Adjacency } from '../graph/adjacency';
import { blend } from './blend';
import type { RepulsionMethod } from './methods/method';
import { splitForce } from './methods/split';
import type { ForceModel, Forces } from './options';
import type { Stage } from './solver';

export const PAPER_ITERATIONS = 300;

/** The schedule of the authors' program, which gave the published scores. Dense graphs take smaller steps. */
export function paperStage(
  adjacency: Adjacency,
  model: ForceModel,
  method: RepulsionMethod,
  iterations: number,
): Stage {
  const meanDegree = adjacency.neighbours.length / adjacency.nodeCount;
  const caution = meanDegree >= 50 ? 0.01 : meanDegree >= 15 ? 0.1 : 1;
  return {
    method,
    iterations,
    at: (fraction) => ({
      beta: model.beta,
      gamma: model.gamma,
      repulsion: 1 / model.alpha,
      step: caution * (0.01 + 0.99 * 0.987 ** (fraction * PAPER_ITERATIONS)),
      stiffnessLimit: Infinity,
      pullLimit: 2000,
      moveLimit: 1,
      inertia: 0.6,
    }),
  };
}

interface Cooling {
  /** The first and last step, in units of the step at which repulsion would start to overshoot. */
  steps: [number, number];
  /** The first and last limit on a node's step times its stiffness, which keeps hubs from overshooting. */
  springSteps: [number, number];
  moveLimit: number;
  inertia: number;
  /** The largest grid cell that may work without near pairs. */
  blur: number;
}

/** The stiffest wave in a sheet of nodes grows with its density; a sparse layout is as stiff as a near pair. */
function repulsionStiffness({ alpha }: ForceModel, density: number): number {
  return (0.3 + 1.5 * density) / alpha;
}

/** The gaps between a network's groups make its grid the largest thing in memory, so it is held this much dearer. */
const NETWORK_THRIFT = 2;

function coolingStage(model: Forces, iterations: number, cooling: Cooling): Stage {
  const { beta, gamma } = model;
  const { moveLimit, inertia } = cooling;
  return {
    method: splitForce(cooling.blur, NETWORK_THRIFT ** model.locality),
    iterations,
    at(fraction, survey) {
      const step = blend(cooling.steps, fraction) / repulsionStiffness(model, survey.density);
      const stiffnessLimit = blend(cooling.springSteps, fraction) / step;
      return { beta, gamma, repulsion: 1 / model.alpha, step, stiffnessLimit, pullLimit: Infinity, moveLimit, inertia };
    },
  };
}

/** Finds the shape. The first steps overshoot, which shakes nodes out of tangles, but would shake groups apart. */
export function shapingStage(model: Forces, iterations: number): Stage {
  const { locality } = model;
  return coolingStage(model, iterations, {
    steps: [2, 0.5],
    springSteps: [blend([2, 0.7], locality), blend([1.5, 0.5], locality)],
    moveLimit: blend([3, 2], locality),
    inertia: 0.88,
    blur: 0.7,
  });
}

/** The αβ at which the piles that favouring neighbourhoods makes open far enough to show their nodes. */
const MOST_FINISHING_PULL = 2.1;

/**
 * Strengthens the short-range forces against the linear springs, for too short a time to change the shape: strangers
 * are pushed out from between neighbours.
 */
export function finishingStage({ alpha, beta, gamma, locality }: Forces, iterations: number): Stage {
  const cooling: Cooling = { steps: [1, 0.3], springSteps: [1, 0.4], moveLimit: 1, inertia: 0.7, blur: 0.5 };
  const closePull = blend([2, Math.min(2, MOST_FINISHING_PULL / ((alpha / 3) * beta))], locality);
  return coolingStage({ alpha: alpha / 3, beta: closePull * beta, gamma, locality }, iterations, cooling);
}

export function refiningStage(model: Forces, iterations: number): Stage {
  return coolingStage(model, iterations, {
    steps: [2.5, 0.5],
    springSteps: [1, 0.4],
    moveLimit: 1,
    inertia: 0.8,
    blur: 0.5 * model.locality,
  });
}

/** For a host such as d3, which keeps the velocities and cools from 1 to 0 in equal ratios. */
export function fieldStage(model: ForceModel): Stage {
  const stage = coolingStage({ ...model, locality: 0 }, 1, {
    steps: [8, 8],
    springSteps: [2, 2],
    moveLimit: 2,
    inertia: 0,
    blur: 0,
  });
  return {
    ...stage,
    at(fraction, survey) {
      const settings = stage.at(0, survey);
      return { ...settings, step: settings.step * Math.sqrt(1 - fraction) };
    },
  };
}
