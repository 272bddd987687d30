// The paper's local refinement (section 5). Each focus pulls its neighbours in; they repel each other and everything
// around them. The surroundings are tethered to where they were, which stands for all the forces that balanced there,
// so only the region that moves is simulated, whatever the size of the graph.
import { InputError } from '../../errors';
import { degreeOf, neighboursOf, type Adjacency } from '../../graph/adjacency';
import type { Positions } from '../../graph/graph';
import type { Random } from '../../random';
import { splitForce } from '../methods/split';
import type { Run } from '../run';
import type { Stage } from '../solver';
import { displaced, lensFor, lensUnit, nodesWithin, REGION } from './lens';
import { MOST_FOCI } from './most-foci';
import { Region } from './region';

const FOCI_THAT_SET_THE_UNIT = 5;
/** How firmly a focus is tethered, beside the nodes it gathers: loosely enough for two near foci to part. */
const FOCUS_TETHER = 0.25;

const GATHERING: Stage = {
  method: splitForce(0),
  iterations: 80,
  at: (fraction) => ({
    beta: 0,
    gamma: 2,
    repulsion: 1,
    step: 1 - 0.7 * fraction,
    stiffnessLimit: 1,
    pullLimit: Infinity,
    moveLimit: 0.5,
    inertia: 0.75,
  }),
};

interface Picture {
  adjacency: Adjacency;
  positions: Positions;
  pinned?: Uint8Array;
}

/** The direction and distance from one node to another, in the picture's unit. */
function bearing(positions: Positions, from: number, to: number, random: Random): [number, number] {
  const dx = positions[2 * to] - positions[2 * from];
  const dy = positions[2 * to + 1] - positions[2 * from + 1];
  return [dx || dy ? Math.atan2(dy, dx) : 2 * Math.PI * random(), Math.hypot(dx, dy)];
}

/** Neighbours start on the disc in the order of their bearings, so each stays on the side where it came from. */
function gatherNeighbours(region: Region, { adjacency, positions }: Picture, focus: number, random: Random): void {
  const lens = lensFor(degreeOf(adjacency, focus));
  const neighbours = Array.from(neighboursOf(adjacency, focus), (node) => ({
    node,
    angle: bearing(positions, focus, node, random)[0],
  })).sort((a, b) => a.angle - b.angle);
  const even = (i: number): number => (2 * Math.PI * i) / neighbours.length;
  const turn = Math.atan2(
    neighbours.reduce((sum, { angle }, i) => sum + Math.sin(angle - even(i)), 0),
    neighbours.reduce((sum, { angle }, i) => sum + Math.cos(angle - even(i)), 0),
  );
  neighbours.forEach(({ node }, i) => {
    // Multiples of the golden ratio fill the disc evenly.
    const distance = lens.radius * Math.sqrt(0.1 + 0.9 * ((i * 0.618034) % 1));
    if (!region.has(node)) region.add(node, 1, { from: focus, angle: turn + even(i), distance });
    region.join(focus, node, lens.gathering);
  });
}

function addSurroundings(region: Region, { adjacency, positions }: Picture, focus: number, random: Random): void {
  const { clearing, tether } = lensFor(degreeOf(adjacency, focus));
  for (const node of nodesWithin(positions, focus, REGION * clearing * region.unit)) {
    if (region.has(node)) continue;
    const [angle, distance] = bearing(positions, focus, node, random);
    region.add(node, 0, { from: focus, angle, distance: displaced(distance / region.unit, clearing) });
    region.tether(node, tether);
  }
}

function checkFoci(foci: number[], nodeCount: number): void {
  if (foci.length === 0) throw new InputError('Choose a node to focus on.');
  if (foci.length > MOST_FOCI) throw new InputError(`Focus on at most ${MOST_FOCI} nodes at once, not ${foci.length}.`);
  const stray = foci.find((node) => !Number.isInteger(node) || node < 0 || node >= nodeCount);
  if (stray !== undefined) throw new InputError(`There is no node number ${stray} to focus on.`);
}

/** Works in the picture's positions, which saves a copy of them all for every frame. */
export async function focusOn(picture: Picture, nodes: number[], run: Run): Promise<Positions> {
  const { adjacency, positions, pinned } = picture;
  const foci = [...new Set(nodes)];
  checkFoci(foci, adjacency.nodeCount);
  const region = run.timed('Focusing', () => {
    const unitAt = (focus: number): number => lensUnit(positions, focus, degreeOf(adjacency, focus));
    const region = new Region(
      positions,
      foci[0],
      Math.min(...foci.slice(0, FOCI_THAT_SET_THE_UNIT).map(unitAt)),
      pinned,
    );
    for (const focus of foci) {
      const degree = degreeOf(adjacency, focus);
      region.add(focus, 1);
      if (foci.length === 1) region.hold(focus);
      else region.tether(focus, FOCUS_TETHER * (degree + 1) * lensFor(degree).tether);
    }
    for (const focus of foci) gatherNeighbours(region, picture, focus, run.random);
    for (const focus of foci) addSurroundings(region, picture, focus, run.random);
    return region;
  });
  const inPicture = (points: Positions): Positions => region.inPicture(points);
  return inPicture(await run.through(inPicture).solve('Focusing', region.system(run.random), GATHERING));
}
