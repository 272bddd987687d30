// The forces between the paper's, which favour distances, and those that favour neighbourhoods. The latter are close to
// graph t-SNE's (Böhm et al., TMLR 2025): the pull moves from the linear spring to the t-force, so long edges let go.
import type { Adjacency } from '../graph/adjacency';
import { blend } from './blend';
import { linkedCount, localityOf, treeLikeness } from './locality';
import type { NetworkKernels } from './network-kernels';
import { DEFAULT_MODEL, namedForces, type ForceModel, type Forces, type LayoutOptions } from './options';

export type ForceOptions = Partial<Pick<LayoutOptions, 'method' | 'emphasis' | 'alpha' | 'beta' | 'gamma'>>;

const MOST_PULL = 12;
const TREE_PULL = 2;
const BETA_PER_NODE = 0.08;
const DEGREE_POWER = 0.5;
/** The weights of a node's edges add up to about this, or less in a sparser graph. */
const WEIGHT_PER_NODE = 4;

/** αβ. A larger network needs more to hold its groups together, and a tree has none to hold. */
function pullFor(nodeCount: number, edgeCount: number): number {
  const network = Math.min(MOST_PULL, nodeCount ** 0.2);
  return blend([network, Math.min(network, TREE_PULL)], treeLikeness(nodeCount, edgeCount));
}

function modelFor(locality: number, adjacency: Adjacency): ForceModel {
  const nodeCount = locality && linkedCount(adjacency);
  if (nodeCount === 0) return DEFAULT_MODEL;
  const { alpha, beta, gamma } = DEFAULT_MODEL;
  const pull = blend([alpha * beta, pullFor(nodeCount, adjacency.neighbours.length / 2)], locality);
  // The spring takes over from the t-force at a length of about √β, which so keeps pace with the picture's width.
  const ratio = blend([beta, beta + BETA_PER_NODE * nodeCount], locality);
  return { alpha: rounded(pull / ratio), beta: rounded(ratio), gamma };
}

function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** The forces for a layout of this graph. */
export function chooseForces(adjacency: Adjacency, options: ForceOptions): Forces {
  const { method = 'auto', emphasis = 'auto' } = options;
  const named = namedForces(options);
  const followsGraph = emphasis === 'auto' && method === 'auto' && Object.keys(named).length === 0;
  const locality = followsGraph ? Number(localityOf(adjacency).toFixed(2)) : Number(emphasis === 'neighbourhoods');
  return { ...modelFor(locality, adjacency), ...named, locality };
}

/**
 * What multiplies each edge's pull: its given weight, if any, and with locality a weight that falls with the degrees of
 * its ends, so that a leaf stays with its hub and hubs do not drag each other into one heap.
 */
export function edgeWeights(
  { adjacency, weights: given }: { adjacency: Adjacency; weights?: Float32Array },
  { locality }: Forces,
  kernels: NetworkKernels,
): Float32Array | undefined {
  if (locality === 0) return given;
  const entries = adjacency.neighbours.length;
  const wanted = blend([entries, Math.min(entries, WEIGHT_PER_NODE * linkedCount(adjacency))], locality);
  return kernels.weighByDegree(adjacency, {
    power: DEGREE_POWER * locality,
    given,
    scaleFor: (total) => wanted / total,
  });
}
