// Attraction and integration. The records of each table:
//   states  x, y, velocity x, velocity y
//   nodes   first link, count of links, mobility, charge; a hub has its first chunk and minus its count of chunks
//   links   neighbour, linear spring, weight
//   chunks  first link, count of links, hub, the hub's count of chunks
import { capping, sumOfQuads, withPull } from './formulas';
import type { List, Quad, Thread } from './language';

/** The pull and stiffness of each chunk of a hub's links, so that no thread walks all of them. */
export function pullChunks(this: Thread, states: List, chunks: List, links: List, beta: number): Quad {
  const id = this.thread.x;
  const chunk = chunks[id];
  const own = states[chunk[2]];
  let total: Quad = [0, 0, 0, 0];
  let done = 0;
  while (done < chunk[1]) {
    const at = chunk[0] + done;
    const link = links[at];
    const other = states[link[0]];
    total = withPull(total, own, other, link, beta);
    done += 1;
  }
  return total;
}

/** Sums each node's pull and moves the node, as `Motion` says. In one pass, the pull is never stored. */
export function advance(
  this: Thread,
  states: List,
  nodes: List,
  links: List,
  chunkPulls: List,
  pushes: List,
  beta: number,
  repulsion: number,
  stepSize: number,
  stiffnessLimit: number,
  pullLimit: number,
  moveLimit: number,
  inertia: number,
): Quad {
  const id = this.thread.x;
  const own = states[id];
  const node = nodes[id];
  let pull: Quad = [0, 0, 0, 0];
  let done = 0;
  while (done < node[1]) {
    const at = node[0] + done;
    const link = links[at];
    const other = states[link[0]];
    pull = withPull(pull, own, other, link, beta);
    done += 1;
  }
  while (done < -node[1]) {
    const chunk = node[0] + done;
    const part = chunkPulls[chunk];
    pull = sumOfQuads(pull, part);
    done += 1;
  }
  const push = pushes[id];
  const held = capping(pull[0], pull[1], pullLimit);
  const ownStep = pull[2] > stiffnessLimit ? (stepSize * stiffnessLimit) / pull[2] : stepSize;
  const x = own[2] + ownStep * (held * pull[0] + repulsion * push[0]);
  const y = own[3] + ownStep * (held * pull[1] + repulsion * push[1]);
  const share = node[2] * capping(x, y, moveLimit);
  return [own[0] + share * x, own[1] + share * y, inertia * share * x, inertia * share * y];
}
