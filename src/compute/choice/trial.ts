import { adjacencyOf } from '../../core/graph/adjacency';
import type { Backend, System } from '../../core/layout/backend';
import type { GpuMethod } from '../../core/layout/examination';
import { PAPER_METHODS } from '../../core/layout/methods/paper-methods';
import { DEFAULT_MODEL } from '../../core/layout/options';
import { solve, type Stage } from '../../core/layout/solver';
import { PAPER_ITERATIONS, paperStage, shapingStage } from '../../core/layout/stages';
import { seededRandom } from '../../core/random';

/** The size of the trial. A smaller system gains too little from a GPU to be worth the asking. */
export const TRIAL_NODES = 100_000;
/** All pairs of as many would take the CPU seconds. */
const ALL_PAIRS_NODES = 8000;
const SPACING = 2;
/** Long enough to renew a grid that is kept. */
const ITERATIONS_PER_ROUND = 4;
const MOST_ROUNDS = 6;
const MOST_MS = 400;

class TimedEnough extends Error {}

/** A shaken lattice. */
export function trialSystem(nodeCount: number): System {
  const random = seededRandom(1);
  const side = Math.ceil(Math.sqrt(nodeCount));
  const sources = new Uint32Array(2 * nodeCount).map((_, edge) => edge >> 1);
  const targets = sources.map((node, edge) => Math.max(0, edge % 2 ? node - side : node - Math.sign(node % side)));
  const positions = new Float32Array(2 * nodeCount).map(
    (_, at) => SPACING * (random() + (at % 2 ? Math.floor(at / 2 / side) : (at / 2) % side)),
  );
  return { adjacency: adjacencyOf({ nodeCount, sources, targets }), positions };
}

function stageOf(method: GpuMethod, { adjacency }: System): Stage {
  if (method === 'auto') return shapingStage({ ...DEFAULT_MODEL, locality: 0 }, PAPER_ITERATIONS);
  return paperStage(adjacency, DEFAULT_MODEL, PAPER_METHODS[method], PAPER_ITERATIONS);
}

/**
 * Runs the start of the method's own stage. The first iteration is left out, for its compiling, and the fastest round
 * counts, which leaves out whatever else the machine was doing. A very slow device does not finish a round.
 */
export async function secondsPerIteration(backend: Backend, method: GpuMethod): Promise<number> {
  const system = trialSystem(method === 'exact' ? ALL_PAIRS_NODES : TRIAL_NODES);
  const ends: number[] = [];
  await solve(backend, system, stageOf(method, system), seededRandom(1), () => {
    ends.push(performance.now());
    if (ends.length > MOST_ROUNDS * ITERATIONS_PER_ROUND || ends.at(-1)! - ends[0] > MOST_MS) throw new TimedEnough();
  }).catch((error: unknown) => {
    if (!(error instanceof TimedEnough)) throw error;
  });
  const round = Math.min(ITERATIONS_PER_ROUND, ends.length - 1);
  return Math.min(...ends.slice(round).map((end, first) => end - ends[first])) / round / 1000;
}
