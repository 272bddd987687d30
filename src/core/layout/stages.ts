import type { Adjacency } from '../graph/adjacency';
import type { RepulsionMethod } from './methods/method';
import { splitForce } from './methods/split';
import type { ForceModel } from './options';
import type { Stage } from './solver';
import { T } from './tune';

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

/** Goes from one value to another in equal ratios. */
function between(from: number, to: number, fraction: number): number {
  return from * (to / from) ** fraction;
}

/** Finds the shape: long steps shake nodes out of tangles, and shrink as the stage goes on. */
export function shapingStage(model: ForceModel, iterations: number, p = 's'): Stage {
  return {
    method: splitForce(T('blur', 0.7)),
    iterations,
    at: (fraction) => {
      const step = between(T(p + 'step0', 1), T(p + 'step1', 0.1), fraction);
      return {
        beta: model.beta * between(T(p + 'beta0', 1), T(p + 'beta1', 1), fraction),
        gamma: model.gamma,
        repulsion: between(T(p + 'rep0', 1), T(p + 'rep1', 1), fraction) / model.alpha,
        step,
        stiffnessLimit: between(T(p + 'lim0', 4), T(p + 'lim1', 1.5), fraction) / step,
        pullLimit: Infinity,
        moveLimit: T(p + 'move', 3),
        inertia: T(p + 'inertia', 0.6),
      };
    },
  };
}

export function finishingStage(model: ForceModel, iterations: number): Stage {
  return {
    method: splitForce(T('fblur', 0)),
    iterations,
    at: (fraction) => {
      const step = between(T('fstep0', 0.05), T('fstep1', 0.01), fraction);
      return {
        beta: model.beta * T('fbeta', 1.25),
        gamma: model.gamma * T('fgamma', 1),
        repulsion: T('frep', 2) / model.alpha,
        step,
        stiffnessLimit: T('flim', 1) / step,
        pullLimit: Infinity,
        moveLimit: T('fmove', 1),
        inertia: T('finertia', 0.6),
      };
    },
  };
}

export function refiningStage(model: ForceModel, iterations: number): Stage {
  return {
    method: splitForce(0),
    iterations,
    at: (fraction) => {
      const step = between(T('rstep0', 0.1), T('rstep1', 0.01), fraction);
      return {
        beta: model.beta,
        gamma: model.gamma,
        repulsion: 1 / model.alpha,
        step,
        stiffnessLimit: T('rlim', 1) / step,
        pullLimit: Infinity,
        moveLimit: T('rmove', 1),
        inertia: T('rinertia', 0.7),
      };
    },
  };
}
