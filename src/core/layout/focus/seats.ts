// Where the neighbours of a lone focus go, so that their names can be read. The best connected lie on a ring, one to a
// line of text on its left and on its right, and have their labels outside it. Any others fill the inside, around a gap
// for the focus's own name.

/** From the focus, in radii of the lens. */
export interface Seat {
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

/** Both lists are in the order of their angles. */
export function seatsFor(count: number): { ring: Seat[]; inside: Seat[] } {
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
