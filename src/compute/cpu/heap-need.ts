import { componentsOf } from '../../core/analysis/components';
import { InputError } from '../../core/errors';
import type { BackendChoice } from '../../core/layout/options';
import type { Pass, PassInput } from '../../core/layout/pass';
import { forcesFor } from '../../core/layout/perform';
import { mostHeapBytes } from './address-space';
import { gigabytes } from './heap';

/** What `NodeArrays` and `StripSort` take. An entry is one end of an edge. */
const SIMULATION_BYTES = { node: 116, entry: 12, weight: 8 };
/** What `CpuPivots` takes: the graph, and for the largest component two bytes a node for each of 100 pivots. */
const PIVOT_BYTES = { node: 4, entry: 4, componentNode: 200 };

/** Refuses a pass that cannot fit, from the counts alone. The grid is left out, so nothing that would fit is refused. */
export function checkHeapNeed(input: PassInput, pass: Pass, backend: BackendChoice, mostBytes = mostHeapBytes()): void {
  // A focus moves few nodes, and a GPU that is asked for holds the simulation in memory of its own.
  if (pass.kind === 'focus' || (backend !== 'auto' && backend !== 'cpu')) return;
  const { adjacency, weights } = input;
  const [nodes, entries] = [adjacency.nodeCount, adjacency.neighbours.length];
  let need = SIMULATION_BYTES.node * nodes + SIMULATION_BYTES.entry * entries;
  const weightedNeed = need + SIMULATION_BYTES.weight * entries;
  // Forces that favour neighbourhoods weigh the edges too. Finding that out takes time, so only where it decides.
  const decides = need <= mostBytes && weightedNeed > mostBytes && pass.kind === 'layout';
  if (weights || (decides && forcesFor(input, pass).locality > 0)) need = weightedNeed;
  const pivotNeed = (largest: number): number =>
    PIVOT_BYTES.node * nodes + PIVOT_BYTES.entry * entries + PIVOT_BYTES.componentNode * largest;
  if (need <= mostBytes && startsFromAllPivots(pass) && pivotNeed(nodes) > mostBytes) {
    need = pivotNeed(componentsOf(adjacency).sizes[0]);
  }
  if (need <= mostBytes) return;
  const [nodeText, edgeText] = [nodes, entries / 2].map((count) => count.toLocaleString('en'));
  throw new InputError(
    `Laying out ${nodeText} nodes and ${edgeText} edges takes at least ${gigabytes(need)}, and the layout's memory is limited to ${gigabytes(mostBytes)}. Filter the graph, and lay out what is left.`,
  );
}

function startsFromAllPivots(pass: Pass): boolean {
  return pass.kind === 'layout' && (pass.start === 'pivot-mds' || (pass.start === 'auto' && pass.method !== 'auto'));
}
