import type { Topology } from '../graph/graph';
import { seededRandom, type Random } from '../random';
import { sharedArray } from '../shared-array';
import { shuffledIndices } from '../shuffle';

/** The chance of a road that closes a loop, in open country and in the middle of a town. */
const COUNTRY_ROADS = 0.2;
const TOWN_ROADS = 0.95;
/** In junctions. */
const TOWN_SPACING = 24;

/** A row of junctions: its first node, and the columns that it spans. */
interface RoadRow {
  first: number;
  left: number;
  right: number;
}

/**
 * A connected planar network like a road map. Junctions lie on a lattice inside a ragged coast. Each possible road is
 * built if it joins two parts not yet joined, and otherwise by a chance that is higher in towns.
 */
export function roadTopology(nodeCount: number, seed = 1): Topology {
  const random = seededRandom(seed);
  const { ends, chances } = possibleRoads(coastRows(nodeCount, random), nodeCount, random);
  const parts = new Int32Array(nodeCount).fill(-1);
  const built = new Uint8Array(chances.length);
  let edgeCount = 0;
  for (const road of shuffledIndices(chances.length, random)) {
    if (!join(parts, ends[2 * road], ends[2 * road + 1]) && random() >= chances[road]) continue;
    built[road] = 1;
    edgeCount++;
  }
  const sources = sharedArray(Uint32Array, edgeCount);
  const targets = sharedArray(Uint32Array, edgeCount);
  for (let road = 0, edge = 0; edge < edgeCount; road++) {
    if (built[road] === 0) continue;
    sources[edge] = ends[2 * road];
    targets[edge++] = ends[2 * road + 1];
  }
  return { nodeCount, sources, targets };
}

function coastRows(nodeCount: number, random: Random): RoadRow[] {
  const side = Math.sqrt(nodeCount);
  const [west, east] = [wave(random), wave(random)];
  const rows: RoadRow[] = [];
  for (let first = 0; first < nodeCount;) {
    const along = rows.length / side;
    const reach = side * (0.12 + 0.45 * Math.sqrt(Math.sin((Math.PI * first) / nodeCount)));
    // The last row may be short. Like all others it holds column 0, which keeps the land in one piece.
    const left = Math.max(-Math.floor(reach * (1 + 0.35 * west(along))), first - nodeCount + 1);
    const right = Math.min(1 + Math.floor(reach * (1 + 0.35 * east(along))), left + nodeCount - first);
    rows.push({ first, left, right });
    first += right - left;
  }
  return rows;
}

function possibleRoads(
  rows: RoadRow[],
  nodeCount: number,
  random: Random,
): { ends: Uint32Array; chances: Float32Array } {
  const [across, down] = [wave(random), wave(random)];
  const ends = new Uint32Array(4 * nodeCount);
  const chances = new Float32Array(2 * nodeCount);
  let count = 0;
  const add = (from: number, to: number, chance: number): void => {
    ends[2 * count] = from;
    ends[2 * count + 1] = to;
    chances[count++] = chance;
  };
  rows.forEach(({ first, left, right }, y) => {
    const below: RoadRow | undefined = rows[y + 1];
    const latitude = down(y / TOWN_SPACING / 8);
    for (let x = left, node = first; x < right; x++, node++) {
      const town = Math.min(1, 4 * Math.max(0, across(x / TOWN_SPACING / 8) * latitude));
      const chance = COUNTRY_ROADS + (TOWN_ROADS - COUNTRY_ROADS) * town;
      if (x + 1 < right) add(node, node + 1, chance);
      if (below && x >= below.left && x < below.right) add(node, below.first + x - below.left, chance);
    }
  });
  return { ends, chances: chances.subarray(0, count) };
}

/** A smooth random curve between −1 and 1, with a few swings in each unit. */
function wave(random: Random): (at: number) => number {
  const [a, b, c] = [random(), random(), random()].map((phase) => 2 * Math.PI * phase);
  return (at) => 0.55 * Math.sin(7 * at + a) + 0.3 * Math.sin(19 * at + b) + 0.15 * Math.sin(47 * at + c);
}

/** Union–find, in which a root holds minus the size of its part. Returns whether the parts were separate. */
function join(parts: Int32Array, a: number, b: number): boolean {
  while (parts[a] >= 0) a = parts[a];
  while (parts[b] >= 0) b = parts[b];
  if (a === b) return false;
  const larger = parts[a] <= parts[b] ? a : b;
  const smaller = a + b - larger;
  parts[larger] += parts[smaller];
  parts[smaller] = larger;
  return true;
}
