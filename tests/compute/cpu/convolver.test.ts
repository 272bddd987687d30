import { expect, test } from 'vitest';
import { Convolver } from '../../../src/compute/cpu/convolver';
import { ThreadPool } from '../../../src/compute/cpu/thread-pool';
import { seededRandom } from '../../../src/core/random';
import { range } from '../../support/layouts';

const engine = new ThreadPool();

test.each([4, 8, 12, 16, 36, 96, 108, 256, 648])('the FFT of length %i is the plain DFT', (height) => {
  const random = seededRandom(height);
  const spectrum = engine.heap.copy(
    Float32Array,
    range(8 * height).map(() => random() - 0.5),
  );
  const given = spectrum.slice();
  const turn = (k) => (-2 * Math.PI * k) / height;
  const columnTwiddles = engine.heap.copy(
    Float32Array,
    range(height).flatMap((k) => [Math.cos(turn(k)), Math.sin(turn(k))]),
  );
  const scratch = engine.heap.allocate(Float32Array, 8 * height);
  engine.run('transformKernelColumns', 1, { scratch, scratchBytes: 0, spectrum, height, columnTwiddles });
  for (const lane of range(4)) {
    for (const k of range(height)) {
      let [re, im] = [0, 0];
      for (const j of range(height)) {
        const [a, b] = [given[8 * j + lane], given[8 * j + 4 + lane]];
        re += a * Math.cos(turn(j * k)) - b * Math.sin(turn(j * k));
        im += a * Math.sin(turn(j * k)) + b * Math.cos(turn(j * k));
      }
      expect(Math.hypot(spectrum[8 * k + lane] - re, spectrum[8 * k + 4 + lane] - im)).toBeLessThan(1e-4);
    }
  }
});

test('convolving a grid is summing the push of each of its points', () => {
  const grid = {
    scheme: 'linear',
    left: 0,
    bottom: 0,
    cell: 0.5,
    columns: 11,
    rows: 7,
    width: 24,
    height: 16,
    cutoff: 0,
  };
  const random = seededRandom(1);
  const charges = range(77).map(random);
  const convolver = new Convolver(engine, grid);
  convolver.clear(grid, 0);
  charges.forEach((charge, point) => (convolver.values[2 * point] = charge));
  convolver.convolve(grid, 2.5);
  for (const point of range(77)) {
    let [x, y] = [0, 0];
    charges.forEach((charge, other) => {
      const [dx, dy] = [0.5 * ((point % 11) - (other % 11)), 0.5 * (Math.floor(point / 11) - Math.floor(other / 11))];
      x += (charge * dx) / (1 + dx * dx + dy * dy) ** 2.5;
      y += (charge * dy) / (1 + dx * dx + dy * dy) ** 2.5;
    });
    expect(convolver.values[2 * point]).toBeCloseTo(x, 4);
    expect(convolver.values[2 * point + 1]).toBeCloseTo(y, 4);
  }
});
