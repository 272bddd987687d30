const SWEEPS = 24;
const OVER_RELAXATION = 1.7;
const COARSEST_SIDE = 12;

/**
 * The pressure under which each cell's excess flows to cells that have room: Poisson's equation where there is pressure,
 * and none where there is room left. It is found on coarser grids first. The outermost cells have none.
 */
export function pressureOf(excess: Float32Array, columns: number, rows: number): Float32Array {
  const pressure = new Float32Array(excess.length);
  if (Math.min(columns, rows) > COARSEST_SIDE) {
    const [halfColumns, halfRows] = [(columns + 1) >> 1, (rows + 1) >> 1];
    const coarseOf = (column: number, row: number): number => (row >> 1) * halfColumns + (column >> 1);
    const sums = new Float32Array(halfColumns * halfRows);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) sums[coarseOf(column, row)] += excess[row * columns + column];
    }
    const coarse = pressureOf(sums, halfColumns, halfRows);
    for (let row = 1; row < rows - 1; row++) {
      for (let column = 1; column < columns - 1; column++)
        pressure[row * columns + column] = coarse[coarseOf(column, row)];
    }
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    // The last sweeps are plain ones, which smooth.
    const step = sweep < SWEEPS - 4 ? OVER_RELAXATION : 1;
    for (let row = 1; row < rows - 1; row++) {
      for (let cell = row * columns + 1, end = cell + columns - 2; cell < end; cell++) {
        const around = pressure[cell - 1] + pressure[cell + 1] + pressure[cell - columns] + pressure[cell + columns];
        if (around === 0 && excess[cell] <= 0 && pressure[cell] === 0) continue;
        pressure[cell] = Math.max(0, pressure[cell] + step * ((around + excess[cell]) / 4 - pressure[cell]));
      }
    }
  }
  return pressure;
}
