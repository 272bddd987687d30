// Random vertex sampling (Gove, 2019). Each node is pushed by the near nodes that it remembers, a row of `remembered`;
// the nodes in this iteration's window are also pushed by a fresh random sample.
import { falloff } from './falloff';
import { add, at4, at8, intAt, mul, mulAdd, splat, sub, swapPairs } from './lanes';

/** A node drawn by hashing, so that the draw does not depend on which thread makes it. */
function drawNode(seed: u32, node: i32, draw: i32, nodeCount: i32): i32 {
  let bits = seed + <u32>node * 0x9e3779b1 + <u32>draw * 0x7feb352d;
  bits = (bits ^ (bits >> 16)) * 0x85ebca6b;
  bits = (bits ^ (bits >> 13)) * 0xc2b2ae35;
  return <i32>((<u64>(bits ^ (bits >> 16)) * <u64>nodeCount) >> 32);
}

function gapTo(positions: usize, node: i32, other: i32): v128 {
  return sub(v128.load64_splat(at8(positions, node)), v128.load64_splat(at8(positions, other)));
}

function squaredLength(gap: v128): v128 {
  const squares = mul(gap, gap);
  return add(squares, swapPairs(squares));
}

function pushed(push: v128, gap: v128, gamma: f32): v128 {
  return mulAdd(falloff(add(squaredLength(gap), splat(1)), gamma, gamma == 2), gap, push);
}

/** Puts the candidate in place of the farthest remembered node, if it is nearer. A node's own index is a free place. */
function remember(positions: usize, node: i32, row: usize, rowLength: i32, candidate: i32): void {
  let farthest = f32x4.extract_lane(squaredLength(gapTo(positions, node, candidate)), 0);
  let place = -1;
  for (let i = 0; i < rowLength; i++) {
    const other = intAt(row, i);
    if (other == candidate) return;
    const squared = other == node ? <f32>Infinity : f32x4.extract_lane(squaredLength(gapTo(positions, node, other)), 0);
    if (squared > farthest) {
      farthest = squared;
      place = i;
    }
  }
  if (place >= 0) store<i32>(at4(row, place), candidate);
}

export function sampleVertices(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  positions: usize,
  nearPushes: usize,
  remembered: usize,
  rowLength: i32,
  windowStart: i32,
  windowSize: i32,
  samples: i32,
  seed: u32,
  gamma: f32,
): void {
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    const row = at4(remembered, node * rowLength);
    remember(positions, node, row, rowLength, drawNode(seed, node, samples, nodeCount));
    let push = splat(0);
    for (let i = 0; i < rowLength; i++) push = pushed(push, gapTo(positions, node, intAt(row, i)), gamma);
    if ((node - windowStart + nodeCount) % nodeCount < windowSize) {
      for (let i = 0; i < samples; i++) {
        push = pushed(push, gapTo(positions, node, drawNode(seed, node, i, nodeCount)), gamma);
      }
    }
    v128.store64_lane(at8(nearPushes, node), push, 0);
  }
}
