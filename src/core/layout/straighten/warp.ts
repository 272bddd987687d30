import type { Positions } from '../../graph/graph';
import { longerSide, type Box } from '../box';

/** A smooth bending of the plane: a quadratic B-spline whose knots each carry a shift (x, y). */
export class Warp {
  readonly shifts: Float64Array;
  private readonly side: number;
  private readonly perUnit: number;
  private readonly across = new Float64Array(3);
  private readonly up = new Float64Array(3);

  constructor(
    private readonly box: Box,
    private readonly cells: number,
  ) {
    this.side = cells + 2;
    this.shifts = new Float64Array(2 * this.side ** 2);
    this.perUnit = cells / longerSide(box);
  }

  /** Writes the points from `first` up to `end`, shifted, to the same places in `moved`. */
  apply(points: Positions, moved: Positions, first = 0, end = points.length / 2): void {
    const { shifts, side, across, up } = this;
    for (let i = first; i < end; i++) {
      let x = points[2 * i];
      let y = points[2 * i + 1];
      for (let row = 0, knot = 2 * this.locate(points, i); row < 3; row++, knot += 2 * side) {
        const left = across[0] * up[row];
        const middle = across[1] * up[row];
        const right = across[2] * up[row];
        x = x + left * shifts[knot] + middle * shifts[knot + 2] + right * shifts[knot + 4];
        y = y + left * shifts[knot + 1] + middle * shifts[knot + 3] + right * shifts[knot + 5];
      }
      moved[2 * i] = x;
      moved[2 * i + 1] = y;
    }
  }

  /** Shares a pair of values at each point out to the knots, by the weights that the knots have there. */
  collect(points: Positions, values: Float64Array): Float64Array {
    const { side, across, up } = this;
    const totals = new Float64Array(this.shifts.length);
    for (let i = 0; 2 * i < points.length; i++) {
      const corner = this.locate(points, i);
      for (let row = 0; row < 3; row++) {
        for (let column = 0; column < 3; column++) {
          const knot = 2 * (corner + row * side + column);
          totals[knot] += across[column] * up[row] * values[2 * i];
          totals[knot + 1] += across[column] * up[row] * values[2 * i + 1];
        }
      }
    }
    return totals;
  }

  /** How far one of the shifts falls short of those at the knots beside it, in all. */
  tensionAt(at: number): number {
    const { shifts, side } = this;
    const column = (at >> 1) % side;
    const towards = (other: number): number => (other >= 0 && other < shifts.length ? shifts[other] - shifts[at] : 0);
    const sideways = (column > 0 ? towards(at - 2) : 0) + (column < side - 1 ? towards(at + 2) : 0);
    return sideways + towards(at - 2 * side) + towards(at + 2 * side);
  }

  /** Sets the weights of the 3 × 3 knots around a point, and gives the first of them. */
  private locate(points: Positions, i: number): number {
    const column = this.weigh((points[2 * i] - this.box.left) * this.perUnit, this.across);
    return this.weigh((points[2 * i + 1] - this.box.bottom) * this.perUnit, this.up) * this.side + column;
  }

  private weigh(place: number, weights: Float64Array): number {
    const cell = Math.min(this.cells - 1, place | 0);
    const offset = place - cell;
    weights[0] = 0.5 * (1 - offset) * (1 - offset);
    weights[2] = 0.5 * offset * offset;
    weights[1] = 1 - weights[0] - weights[2];
    return cell;
  }
}
