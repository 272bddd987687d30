import { spawn } from 'node:child_process';
import { addressSpaceLimit, NO_GUARD_PAGES } from '../../compute/cpu/address-space';
import { SIGNALS } from './interruptible';

/** With this much there is room for the guard pages of several WebAssembly memories. */
const AMPLE_BYTES = 64 * 2 ** 30;

/** Whether the address space is limited, and Node was not started for that. */
export function needsRestart(): boolean {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS ?? ''].join(' ');
  return (
    addressSpaceLimit() < AMPLE_BYTES &&
    !flags.includes(NO_GUARD_PAGES) &&
    process.allowedNodeEnvironmentFlags.has(NO_GUARD_PAGES)
  );
}

/** Runs the same command in a Node that reserves less, and ends as that does. */
export function restartInLessSpace(fail: (error: unknown) => void): void {
  // glibc would reserve 64 MB for each thread's own allocations.
  const env = { MALLOC_ARENA_MAX: '2', ...process.env };
  const child = spawn(process.execPath, [NO_GUARD_PAGES, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
    env,
  });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  child.on('error', fail).on('exit', (code, signal) => {
    for (const each of SIGNALS) process.off(each, forward);
    if (signal) process.kill(process.pid, signal);
    else process.exitCode = code ?? 1;
  });
}
