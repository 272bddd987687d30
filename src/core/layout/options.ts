import { InputError } from '../errors';

/**
 * The t-FDP model (Zhong et al., IEEE TVCG 2023). With d = xᵢ − xⱼ, every pair repels with d / (1 + |d|²)^γ, and every
 * edge attracts with α·d·(1 + β / (1 + |d|²)).
 */
export interface ForceModel {
  alpha: number;
  beta: number;
  gamma: number;
}

/** All that settles the forces on a graph. */
export interface Forces extends ForceModel {
  /** From 0, which favours distances and pulls on all edges alike, to 1, which favours neighbourhoods; see emphasis.ts. */
  locality: number;
}

const EMPHASES = ['auto', 'distances', 'neighbourhoods'] as const;
export const METHODS = ['auto', 'ibfft', 'exact', 'barnes-hut', 'rvs'] as const;
export const BACKENDS = ['auto', 'cpu', 'gpu', 'headless-gl', 'webgpu'] as const;
export const STARTS = ['auto', 'pivot-mds', 'multilevel', 'random', 'file'] as const;

export type Emphasis = (typeof EMPHASES)[number];
export type Method = (typeof METHODS)[number];
export type BackendChoice = (typeof BACKENDS)[number];
export type Start = (typeof STARTS)[number];

/** Where work runs. On the CPU the number of threads never changes the result. */
export interface ComputeOptions {
  backend: BackendChoice;
  /** By default, one for each core. */
  threads?: number;
}

/** Forces that are named are used as given, and the others follow the emphasis. */
export interface LayoutOptions extends Partial<ForceModel> {
  method: Method;
  /** `auto`, the default, follows the graph, unless a force is named or the method is one of the paper's. */
  emphasis?: Emphasis;
  start: Start;
  seed: number;
  /** By default, as many as the method needs. */
  iterations?: number;
  /** Whether heavier edges pull harder. */
  weighted: boolean;
}

export const DEFAULT_MODEL: Readonly<ForceModel> = { alpha: 0.1, beta: 8, gamma: 2 };
export const DEFAULT_FORCES: Readonly<Forces> = { ...DEFAULT_MODEL, locality: 0 };
export const DEFAULT_LAYOUT: Readonly<LayoutOptions> = {
  method: 'auto',
  emphasis: 'auto',
  start: 'auto',
  seed: 1,
  weighted: false,
};
export const MOST_THREADS = 256;

function demand(holds: boolean, name: string, rule: string, value: unknown): void {
  if (!holds) throw new InputError(`${name} must be ${rule}, not ${String(value)}.`);
}

function demandOneOf(name: string, choices: readonly string[], value: string): void {
  demand(choices.includes(value), name, `one of ${choices.join(', ')}`, value);
}

/** Those of α, β and γ that have a value. */
export function namedForces({ alpha, beta, gamma }: Partial<ForceModel>): Partial<ForceModel> {
  return Object.fromEntries(Object.entries({ alpha, beta, gamma }).filter(([, value]) => value !== undefined));
}

export function checkModel({ alpha, beta, gamma }: ForceModel): void {
  demand(Number.isFinite(alpha) && alpha > 0, 'alpha', 'a number above 0, so that edges attract', alpha);
  demand(Number.isFinite(beta) && beta >= 0, 'beta', 'a number of 0 or more', beta);
  demand(Number.isFinite(gamma) && gamma > 1, 'gamma', 'a number above 1, so that repulsion is short-range', gamma);
}

/** What to tell the user about a model that is valid but unwise. Forces that favour neighbourhoods pull so on purpose. */
export function modelNotice({ alpha, beta, locality }: ForceModel & Partial<Forces>): string | undefined {
  const pull = alpha * (1 + beta);
  if (pull < 1 || locality) return undefined;
  return `α(1 + β) is ${Number(pull.toPrecision(3))}. From 1 on, attraction wins at every distance and neighbours may overlap.`;
}

export function checkLayoutOptions(options: LayoutOptions): void {
  const { method, start, seed, iterations = 0, emphasis = 'auto' } = options;
  checkModel({ ...DEFAULT_MODEL, ...namedForces(options) });
  demandOneOf('method', METHODS, method);
  demandOneOf('emphasis', EMPHASES, emphasis);
  demand(method === 'auto' || emphasis !== 'neighbourhoods', 'method', 'auto to favour neighbourhoods', method);
  demandOneOf('start', STARTS, start);
  demand(Number.isSafeInteger(seed), 'seed', 'a whole number', seed);
  demand(Number.isSafeInteger(iterations) && iterations >= 0, 'iterations', 'a whole number of 0 or more', iterations);
}

export function checkComputeOptions({ backend, threads = 1 }: ComputeOptions): void {
  demandOneOf('backend', BACKENDS, backend);
  const inRange = Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS;
  demand(inRange, 'threads', `a whole number from 1 to ${MOST_THREADS}`, threads);
}

/** The strength of the model's forces between two nodes at a distance. */
export function forcesAt({ alpha, beta, gamma }: ForceModel, distance: number): { pull: number; push: number } {
  const spread = 1 + distance * distance;
  return { pull: alpha * distance * (1 + beta / spread), push: distance / spread ** gamma };
}
