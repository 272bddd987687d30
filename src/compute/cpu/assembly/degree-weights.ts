import { falloff } from './falloff';
import { at4, at8, intAt, splat } from './lanes';

function inverseDegree(offsets: usize, node: i32): f32 {
  return <f32>1 / <f32>(intAt(offsets, node + 1) - intAt(offsets, node));
}

/** Writes (1 / deg(i) + 1 / deg(j))^power for each entry, and the task's total, as a 64-bit float, to `totals`. */
export function weighByDegree(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  totals: usize,
  power: f32,
): void {
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    const own = inverseDegree(offsets, node);
    for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
      store<f32>(at4(weights, entry), own + inverseDegree(offsets, intAt(neighbours, entry)));
    }
  }
  let total: f64 = 0;
  for (let entry = intAt(offsets, task * chunk), end = intAt(offsets, last); entry < end; entry++) {
    const weight = f32x4.extract_lane(falloff(splat(load<f32>(at4(weights, entry))), -power, false), 0);
    store<f32>(at4(weights, entry), weight);
    total += weight;
  }
  store<f64>(at8(totals, task), total);
}

/** Multiplies each weight by `factor`, and by its entry of `given` if there is that. */
export function scaleWeights(task: i32, chunk: i32, count: i32, weights: usize, given: usize, factor: f32): void {
  const last = min(count, (task + 1) * chunk);
  for (let entry = task * chunk; entry < last; entry++) {
    const scale = given ? factor * load<f32>(at4(given, entry)) : factor;
    store<f32>(at4(weights, entry), scale * load<f32>(at4(weights, entry)));
  }
}
