import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../out/cli/heavytail.cjs', import.meta.url));
const REPORT_USAGE = new URL('report-usage.mjs', import.meta.url).href;

/** Runs the built command from start to exit. Its peak of memory is in MB. */
export function timedCommand(...args) {
  const started = performance.now();
  const run = spawnSync(process.execPath, ['--import', REPORT_USAGE, COMMAND, ...args], {
    stdio: Array(4).fill('pipe'),
  });
  const seconds = (performance.now() - started) / 1000;
  if (run.status !== 0) throw new Error(`heavytail ${args.join(' ')} failed: ${run.stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.output[3]);
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peak: maxRSS / 1024, output: String(run.stdout) };
}
