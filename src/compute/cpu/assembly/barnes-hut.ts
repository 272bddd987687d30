// Barnes and Hut's tree walk (1986), for four nodes at once. The cells lie in depth-first order, 20 bytes each: the x
// and y of the centre of charge, the charge, the squared distance beyond which the cell counts as one body, and the
// index of the next cell outside it.
import { falloff } from './falloff';
import { add, at4, at8, evens, intAt, loadPairs, mul, mulAdd, odds, splat, sub, zipHigh, zipLow } from './lanes';

const CELL_BYTES = 20;

/** `order` lists the nodes as the tree's leaves do, padded to a multiple of four with the last. */
export function walkTree(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  order: usize,
  cells: usize,
  cellCount: i32,
  positions: usize,
  nearPushes: usize,
  gamma: f32,
): void {
  const last = min(nodeCount, (task + 1) * chunk);
  for (let group = task * chunk; group < last; group += 4) {
    const nodes = at4(order, group);
    const first = loadPairs(at8(positions, intAt(nodes, 0)), at8(positions, intAt(nodes, 1)));
    const second = loadPairs(at8(positions, intAt(nodes, 2)), at8(positions, intAt(nodes, 3)));
    const x = evens(first, second);
    const y = odds(first, second);
    let pushX = splat(0);
    let pushY = splat(0);
    for (let index = 0; index < cellCount;) {
      const cell = cells + index * CELL_BYTES;
      const dx = sub(x, v128.load32_splat(cell));
      const dy = sub(y, v128.load32_splat(cell, 4));
      const squared = mulAdd(dx, dx, mul(dy, dy));
      if (v128.any_true(f32x4.lt(squared, v128.load32_splat(cell, 12)))) {
        index++;
        continue;
      }
      const strength = mul(falloff(add(squared, splat(1)), gamma, gamma == 2), v128.load32_splat(cell, 8));
      pushX = mulAdd(strength, dx, pushX);
      pushY = mulAdd(strength, dy, pushY);
      index = load<i32>(cell, 16);
    }
    v128.store64_lane(at8(nearPushes, intAt(nodes, 0)), zipLow(pushX, pushY), 0);
    v128.store64_lane(at8(nearPushes, intAt(nodes, 1)), zipLow(pushX, pushY), 1);
    v128.store64_lane(at8(nearPushes, intAt(nodes, 2)), zipHigh(pushX, pushY), 0);
    v128.store64_lane(at8(nearPushes, intAt(nodes, 3)), zipHigh(pushX, pushY), 1);
  }
}
