// Where the neighbours of a lone focus go, so that their names can be read. The best connected lie on a ring, one to a
// line of text on its left and on its right, and have their labels outside it. Any others fill the inside, around a gap
// for the focus's own name.
import type { Positions } from '../../graph/graph';
import { seededRandom, type Random } from '../../random';
import { inTurnAround } from './bearings';
import { lensFor, lensUnit } from './lens';

/** From the focus. */
interface Seat {
  angle: number;
  distance: number;
}

/** The ring takes this many times the root of the count, which keeps it about as dense as the inside, up to what a screen has lines for. */
const RING = { perRoot: 6, most: 80 };
/** A fuller ring is narrower, by up to this share, which leaves room for labels beside it. */
const NARROWING = 0.38;
/** The inside, in shares of the ring. */
const INSIDE = { from: 0.42, to: 0.85 };
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A seat for each of the neighbours, which come best first, on the side where it is now. Distances are in the model's unit. */
export function seatsAround(
  positions: Positions,
  focus: number,
  neighbours: readonly number[],
  random: Random,
): (Seat & { node: number })[] {
  const { radius } = lensFor(neighbours.length);
  const { ring, inside } = seatsFor(neighbours.length);
  const seat = (guests: number[], seats: Seat[]): (Seat & { node: number })[] => {
    const { nodes, turn } = inTurnAround(positions, focus, guests, random);
    const first = Math.round(((turn - seats[0]?.angle) / (2 * Math.PI) + 1) * seats.length);
    return nodes.map((node, i) => {
      const { angle, distance } = seats[(first + i) % seats.length];
      return { node, angle, distance: radius * distance };
    });
  };
  return [...seat(neighbours.slice(0, ring.length), ring), ...seat(neighbours.slice(ring.length), inside)];
}

/** The same in the picture. It takes no more than the positions, so a window can show it before the pass has begun. */
export function seatsInPicture(
  positions: Positions,
  focus: number,
  neighbours: readonly number[],
): { node: number; x: number; y: number }[] {
  const unit = lensUnit(positions, focus, neighbours.length);
  return seatsAround(positions, focus, neighbours, seededRandom(1)).map(({ node, angle, distance }) => ({
    node,
    x: positions[2 * focus] + unit * distance * Math.cos(angle),
    y: positions[2 * focus + 1] + unit * distance * Math.sin(angle),
  }));
}

/** In radii of the lens, and in the order of their angles. */
function seatsFor(count: number): { ring: Seat[]; inside: Seat[] } {
  const onRing = Math.min(count, RING.most, Math.floor(RING.perRoot * Math.sqrt(count)));
  const width = 1 - NARROWING * (onRing / RING.most) ** 2;
  const seatAt = (x: number, y: number): Seat => ({
    angle: Math.atan2(y, width * x),
    distance: Math.hypot(width * x, y),
  });
  const ring = [1, -1].flatMap((side) => {
    const lines = side > 0 ? Math.ceil(onRing / 2) : Math.floor(onRing / 2);
    return Array.from({ length: lines }, (_, line) => {
      const y = (2 * line + 1) / lines - 1;
      return seatAt(side * Math.sqrt(1 - y * y), y);
    });
  });
  // Vogel's sunflower fills a disc evenly.
  const inside = Array.from({ length: count - onRing }, (_, at) => {
    const share = (at + 0.5) / (count - onRing);
    const radius = Math.sqrt((1 - share) * INSIDE.from ** 2 + share * INSIDE.to ** 2);
    return seatAt(radius * Math.cos(at * GOLDEN_ANGLE), radius * Math.sin(at * GOLDEN_ANGLE));
  });
  const byAngle = (a: Seat, b: Seat): number => a.angle - b.angle;
  return { ring: ring.sort(byAngle), inside: inside.sort(byAngle) };
}
