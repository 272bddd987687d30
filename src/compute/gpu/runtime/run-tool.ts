import { spawn, type SpawnOptions } from 'node:child_process';

const TICK_MS = 200;

/**
 * Runs a program, and tells `watch` its output so far several times a second. If that throws, the program is ended, and
 * those that it started end when they next write. Gives whether it succeeded.
 */
export function runTool(
  program: string,
  args: string[],
  options: SpawnOptions,
  watch: (output: string) => void,
): Promise<{ ok: boolean; output: string }> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
    const streams = [child.stdout, child.stderr];
    let output = '';
    const timer = setInterval(() => {
      try {
        watch(output);
      } catch (error) {
        clearInterval(timer);
        child.kill();
        for (const stream of streams) stream.destroy();
        reject(error);
      }
    }, TICK_MS);
    for (const stream of streams) stream.on('data', (bytes) => (output += bytes));
    child.on('error', (error) => (output += error.message));
    child.on('close', (status) => {
      clearInterval(timer);
      resolve({ ok: status === 0, output });
    });
  });
}
