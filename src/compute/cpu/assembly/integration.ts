// Points and forces are pairs (x, y), two nodes to a vector. Arrays are padded to an even number of nodes.
import { add, at16, at4, at8, lowHalves, mul, mulAdd, splat, swapHalves, swapPairs, zipLow } from './lanes';

/** Shortens each of two vectors to at most `limit`. */
function capped(pairs: v128, limit: v128): v128 {
  const squares = mul(pairs, pairs);
  const length = f32x4.sqrt(add(squares, swapPairs(squares)));
  return mul(pairs, f32x4.pmin(splat(1), f32x4.div(limit, length)));
}

/** The values of two nodes, each beside itself. */
function perNode(values: usize, node: i32): v128 {
  const two = v128.load64_zero(at4(values, node));
  return zipLow(two, two);
}

/** Moves the nodes, and writes the box around the task's nodes as left, bottom, right, top. NaN spreads to the box. */
export function integrate(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  positions: usize,
  velocities: usize,
  ahead: usize,
  pulls: usize,
  stiffness: usize,
  nearPushes: usize,
  farPushes: usize,
  mobility: usize,
  boxes: usize,
  repulsion: f32,
  step: f32,
  stiffnessLimit: f32,
  pullLimit: f32,
  moveLimit: f32,
  inertia: f32,
): void {
  const last = min(nodeCount, (task + 1) * chunk);
  let low = splat(Infinity);
  let high = splat(-Infinity);
  for (let node = task * chunk; node < last; node += 2) {
    let push = nearPushes ? v128.load(at8(nearPushes, node)) : splat(0);
    if (farPushes) push = add(push, v128.load(at8(farPushes, node)));
    let pull = v128.load(at8(pulls, node));
    if (pullLimit < Infinity) pull = capped(pull, splat(pullLimit));
    const ownStep = f32x4.pmin(splat(step), f32x4.div(splat(step * stiffnessLimit), perNode(stiffness, node)));
    const force = mulAdd(push, splat(repulsion), pull);
    let move = capped(mulAdd(force, ownStep, v128.load(at8(velocities, node))), splat(moveLimit));
    if (mobility) move = mul(move, perNode(mobility, node));
    let position = add(v128.load(at8(positions, node)), move);
    const velocity = mul(move, splat(inertia));
    v128.store(at8(positions, node), position);
    v128.store(at8(velocities, node), velocity);
    v128.store(at8(ahead, node), add(position, velocity));
    if (node + 1 == last) position = lowHalves(position, position);
    low = f32x4.min(low, position);
    high = f32x4.pmax(high, position);
  }
  v128.store(at16(boxes, task), lowHalves(f32x4.min(low, swapHalves(low)), f32x4.pmax(high, swapHalves(high))));
}
