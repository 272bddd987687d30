// Edges are rows of `neighbours`, with `springs` and `weights` beside them. All three are readable, and hold valid
// nodes, three entries past their end: a row is read four entries at a time and the surplus is masked.
import { add, at4, at8, evens, intAt, loadPairs, mul, mulAdd, odds, splat, spreadOf, sub, sumOf } from './lanes';

function pointsAt(points: usize, pair: usize): v128 {
  return loadPairs(at8(points, load<i32>(pair)), at8(points, load<i32>(pair, 4)));
}

/** Sums the pull of its edges on each node, and their coefficients, which is the node's stiffness. */
export function attract(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  offsets: usize,
  neighbours: usize,
  springs: usize,
  weights: usize,
  ahead: usize,
  pulls: usize,
  stiffness: usize,
  beta: f32,
): void {
  const last = min(nodeCount, (task + 1) * chunk);
  const betas = splat(beta);
  for (let node = task * chunk; node < last; node++) {
    const x = v128.load32_splat(at8(ahead, node));
    const y = v128.load32_splat(at8(ahead, node), 4);
    const end = intAt(offsets, node + 1);
    let pullX = splat(0);
    let pullY = splat(0);
    let total = splat(0);
    for (let entry = intAt(offsets, node); entry < end; entry += 4) {
      const first = pointsAt(ahead, at4(neighbours, entry));
      const second = pointsAt(ahead, at4(neighbours, entry + 2));
      const dx = sub(evens(first, second), x);
      const dy = sub(odds(first, second), y);
      let strength = add(v128.load(at4(springs, entry)), f32x4.div(betas, spreadOf(dx, dy)));
      if (weights) strength = mul(strength, v128.load(at4(weights, entry)));
      strength = v128.and(strength, i32x4.gt_s(i32x4.splat(end - entry), i32x4(0, 1, 2, 3)));
      pullX = mulAdd(strength, dx, pullX);
      pullY = mulAdd(strength, dy, pullY);
      total = add(total, strength);
    }
    const halves = add(evens(pullX, pullY), odds(pullX, pullY));
    v128.store64_lane(at8(pulls, node), add(evens(halves, halves), odds(halves, halves)), 0);
    store<f32>(at4(stiffness, node), sumOf(total));
  }
}
