// The scores of default layouts on each GPU driver, over the CPU's. Each is a mean over seeds.
//   node bench/gpu/scores.mjs [--method auto|ibfft] [--seeds 3] FILE...
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const COMMAND = fileURLToPath(new URL('../../out/cli/heavytail.cjs', import.meta.url));
const SCORES = ['stress', 'np1', 'np2'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { method: { type: 'string', default: 'auto' }, seeds: { type: 'string', default: '3' } },
});
const folder = mkdtempSync(join(tmpdir(), 'heavytail-'));
const json = (...args) => JSON.parse(execFileSync(process.execPath, [COMMAND, ...args, '--json']));

function meanScores(file, backend) {
  const positions = join(folder, 'positions.csv');
  const totals = SCORES.map(() => 0);
  for (let seed = 1; seed <= values.seeds; seed++) {
    const ran = json('layout', file, '-o', positions, '--method', values.method, '--seed', seed, '--backend', backend);
    if (ran.backend !== backend) throw new Error(`${backend} failed on ${file}.`);
    const scores = json('metrics', file, '--positions', positions);
    SCORES.forEach((name, at) => (totals[at] += scores[name] / values.seeds));
  }
  return totals;
}

try {
  for (const file of positionals) {
    const print = (backend, figures) =>
      console.log(
        [basename(file), values.method, backend, ...figures.map((figure, at) => `${SCORES[at]} ${figure}`)].join('\t'),
      );
    const onCpu = meanScores(file, 'cpu');
    print(
      'cpu',
      onCpu.map((score) => score.toFixed(4)),
    );
    for (const backend of ['webgpu', 'headless-gl']) {
      print(
        backend,
        meanScores(file, backend).map((score, at) => `${(100 * (score / onCpu[at] - 1)).toFixed(1)}%`),
      );
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
