import { expect, test } from 'vitest';
import { autoTune } from '../../src/core/passes/auto-tune-search';

/** A landscape with known peaks: NP1 is best at α = 0.02 and γ = 4, and stress at α = 0.08 and γ = 1.5. */
function landscape(msPerIteration, forces = { alpha: 0.1, beta: 8, gamma: 2, locality: 0 }) {
  const away = ({ alpha, gamma }, best) =>
    Math.log(alpha / best.alpha) ** 2 + Math.log((gamma - 1) / (best.gamma - 1)) ** 2;
  let clock = 0;
  const tried = [];
  return {
    tried,
    forces,
    start: { alpha: 0.001, gamma: 50 },
    probe: (model) => ({
      np1: { value: 1 / (1 + away(model, { alpha: 0.02, gamma: 4 })) },
      stress: { value: 0.1 + away(model, { alpha: 0.08, gamma: 1.5 }) },
    }),
    async run(pass, monitor) {
      tried.push(pass);
      for (let done = 0; done < pass.iterations; done++, clock += msPerIteration) monitor.progress('', 0);
      return { positions: pass };
    },
    monitor: { now: () => clock, progress() {}, notice() {} },
    show() {},
  };
}

test.each([
  [1, 0.02, 4],
  [0, 0.08, 1.5],
])('a balance of %i finds its own peak, among sound models only', async (balance, alpha, gamma) => {
  const tuning = landscape(0.01);
  const { pass } = await autoTune(tuning, { balance, seconds: 10 });
  expect(Math.abs(Math.log(pass.alpha / alpha))).toBeLessThan(0.1);
  expect(Math.abs(Math.log(pass.gamma / gamma))).toBeLessThan(0.1);
  expect(tuning.tried.filter((model) => model.alpha * (1 + model.beta) >= 1 || model.gamma <= 1)).toEqual([]);
});

test('on a slow graph the trials are shortened, and the search ends on time', async () => {
  const tuning = landscape(40);
  await autoTune(tuning, { balance: 0.5, seconds: 10 });
  expect(tuning.monitor.now()).toBeLessThanOrEqual(10_040);
  expect(tuning.tried.length).toBeGreaterThanOrEqual(10);
});

test('too little time for one trial asks for more', async () => {
  await expect(autoTune(landscape(500), { balance: 0.5, seconds: 1 })).rejects.toThrow('Give it more time');
});

test("the search sets out from its parent's forces, unless they are unwise", async () => {
  const network = landscape(0.01, { alpha: 0.005, beta: 1400, gamma: 2, locality: 1 });
  await autoTune(network, { balance: 1, seconds: 10 });
  expect(network.tried[0]).toMatchObject({ alpha: 0.005, beta: 1400, gamma: 2 });
  const unwise = landscape(0.01, { alpha: 5, beta: 8, gamma: 2, locality: 0 });
  await autoTune(unwise, { balance: 1, seconds: 10 });
  expect(unwise.tried[0]).toMatchObject({ alpha: 0.1, beta: 8, gamma: 2 });
});
