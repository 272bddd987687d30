// The paper's local refinement (section 5). Each focus pulls its neighbours in; they repel each other and everything
// around them. The surroundings are tethered to where they were, which stands for all the forces that balanced there,
// so only the region that moves is simulated, whatever the size of the graph. The neighbours of a lone focus are not
// left to the forces, but seated where their names can be read.
import { InputError } from '../../errors';
import { degreeOf, neighboursOf, type Adjacency } from '../../graph/adjacency';
import type { Positions } from '../../graph/graph';
import type { Random } from '../../random';
import { splitForce } from '../methods/split';
import type { Run } from '../run';
import type { Stage } from '../solver';
import { bearing, inTurnAround } from './bearings';
import { displaced, lensFor, lensUnit, nodesWithin, REGION } from './lens';
import { MOST_FOCI } from './most-foci';
import { Region } from './region';
import { seatsAround } from './seats';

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

function seatNeighbours(region: Region, { adjacency, positions }: Picture, focus: number, random: Random): void {
  const neighbours = Array.from(neighboursOf(adjacency, focus));
  neighbours.sort((a, b) => degreeOf(adjacency, b) - degreeOf(adjacency, a));
  for (const { node, angle, distance } of seatsAround(positions, focus, neighbours, random)) {
    region.add(node, 1, { from: focus, angle, distance });
    region.hold(node);
  }
}

/** Among several foci, neighbours start on each one's disc, and the springs bring a shared one between them. */
function gatherNeighbours(region: Region, { adjacency, positions }: Picture, focus: number, random: Random): void {
  const lens = lensFor(degreeOf(adjacency, focus));
  const { nodes, turn } = inTurnAround(positions, focus, neighboursOf(adjacency, focus), random);
  nodes.forEach((node, i) => {
    // Multiples of the golden ratio fill the disc evenly.
    const distance = lens.radius * Math.sqrt(0.1 + 0.9 * ((i * 0.618034) % 1));
    if (!region.has(node))
      region.add(node, 1, { from: focus, angle: turn + (2 * Math.PI * i) / nodes.length, distance });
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
    const gather = foci.length === 1 ? seatNeighbours : gatherNeighbours;
    for (const focus of foci) gather(region, picture, focus, run.random);
    for (const focus of foci) addSurroundings(region, picture, focus, run.random);
    return region;
  });
  const inPicture = (points: Positions): Positions => region.inPicture(points);
  return inPicture(await run.through(inPicture).solve('Focusing', region.system(run.random), GATHERING));
}
