// Sums over each node's neighbours, for clustering and eigenvector centrality. Absent values are 1.
import { at8, intAt } from './lanes';

/** A node that samples its neighbours still looks at this many. */
const FEWEST_SAMPLED = 32;

function valueAt(values: usize, entry: i32): f64 {
  return values ? load<f64>(at8(values, entry)) : 1;
}

/** The sum, over one node's entries, of each entry's value times its neighbour's in `vector`. */
function rowProduct(node: i32, offsets: usize, neighbours: usize, values: usize, vector: usize): f64 {
  let sum: f64 = 0;
  for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
    sum += valueAt(values, entry) * load<f64>(at8(vector, intAt(neighbours, entry)));
  }
  return sum;
}

/** See `triangles` in core/analysis/analysis-kernels.ts. Each thread has `stride` marks, which are 0 between nodes. */
export function sumTriangles(
  task: i32,
  thread: i32,
  firstTask: i32,
  chunk: i32,
  nodeCount: i32,
  offsets: usize,
  neighbours: usize,
  values: usize,
  upOffsets: usize,
  upNeighbours: usize,
  upValues: usize,
  allMarks: usize,
  stride: i32,
  sampling: i32,
  sums: usize,
): void {
  const marks = at8(allMarks, thread * stride);
  for (let node = (firstTask + task) * chunk, last = min(nodeCount, node + chunk); node < last; node++) {
    const first = intAt(offsets, node);
    const end = intAt(offsets, node + 1);
    for (let entry = first; entry < end; entry++) {
      store<f64>(at8(marks, intAt(neighbours, entry)), valueAt(values, entry));
    }
    const every = max(1, min(sampling, (end - first) / FEWEST_SAMPLED));
    let sum: f64 = 0;
    for (let entry = first + (node % every); entry < end; entry += every) {
      sum += valueAt(values, entry) * rowProduct(intAt(neighbours, entry), upOffsets, upNeighbours, upValues, marks);
    }
    store<f64>(at8(sums, node), sum * every);
    for (let entry = first; entry < end; entry++) store<f64>(at8(marks, intAt(neighbours, entry)), 0);
  }
}

/**
 * With x = `factor` · `from` and y = A·x, writes y + `shift` · x to `to`. Each task also writes three sums of squares: of
 * y, of y − `eigenvalue` · x, and of what it wrote.
 */
export function multiplyShifted(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  offsets: usize,
  neighbours: usize,
  values: usize,
  from: usize,
  to: usize,
  factor: f64,
  eigenvalue: f64,
  shift: f64,
  squares: usize,
): void {
  let product: f64 = 0;
  let residual: f64 = 0;
  let written: f64 = 0;
  for (let node = task * chunk, last = min(nodeCount, node + chunk); node < last; node++) {
    const x = factor * load<f64>(at8(from, node));
    const y = factor * rowProduct(node, offsets, neighbours, values, from);
    // Values that die away would become subnormal numbers, which are slow.
    const next = select<f64>(y + shift * x, 0, y + shift * x > 1e-140);
    store<f64>(at8(to, node), next);
    product += y * y;
    residual += (y - eigenvalue * x) * (y - eigenvalue * x);
    written += next * next;
  }
  store<f64>(at8(squares, 3 * task), product);
  store<f64>(at8(squares, 3 * task), residual, 8);
  store<f64>(at8(squares, 3 * task), written, 16);
}
