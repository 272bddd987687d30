// A driver that kills the process leaves no chance to note it. So a file is written before a driver is used and removed
// afterwards, and one whose process is gone stands for a crash.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { dataFolder } from '../../settings/data-folder';
import { writeJsonFile } from '../../settings/json-file';
import { DRIVER_NAMES, type DriverName } from '../gpu/drivers/driver';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function marksFolder(): string {
  return join(dataFolder(), 'gpu-in-use');
}

function markPath(name: DriverName, pid: number): string {
  return join(marksFolder(), `${name}.${pid}`);
}

function removeMark(name: DriverName, pid: number): void {
  try {
    rmSync(markPath(name, pid));
  } catch {
    // There is no mark where the folder cannot be written.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Nobody asks while using a driver, so a mark with this process's number is from an earlier process that had it. */
function crashedProcesses(name: DriverName): number[] {
  try {
    const marks = readdirSync(marksFolder()).filter((file) => file.startsWith(`${name}.`));
    const pids = marks.map((file) => Number(file.slice(name.length + 1)));
    return pids.filter((pid) => pid === process.pid || (pid > 0 && !isRunning(pid)));
  } catch {
    return [];
  }
}

export function hasCrashed(name: DriverName): boolean {
  return crashedProcesses(name).length > 0;
}

export function forgetCrashes(name: DriverName): void {
  for (const pid of crashedProcesses(name)) removeMark(name, pid);
}

/** For a process that ends on purpose while a worker of its own may be using a driver. */
export function dropOwnCrashMarks(): void {
  for (const name of DRIVER_NAMES) removeMark(name, process.pid);
}

/** Gives the function that removes the mark. Until then, call `heedSignals` often: being interrupted is no crash. */
export function setCrashMark(name: DriverName): () => void {
  const unmark = (): void => {
    removeMark(name, process.pid);
    process.off('exit', unmark);
    for (const signal of SIGNALS) process.off(signal, leave);
  };
  const leave = (signal: NodeJS.Signals): void => {
    unmark();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  process.on('exit', unmark);
  for (const signal of SIGNALS) process.on(signal, leave);
  writeJsonFile(markPath(name, process.pid), { since: new Date() });
  return unmark;
}

/** A signal's handler runs when the event loop polls, and only between two immediates is a poll certain. */
export async function heedSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

export async function underCrashMark<T>(name: DriverName, work: () => Promise<T>): Promise<T> {
  const unmark = setCrashMark(name);
  try {
    return await work();
  } finally {
    await heedSignals();
    unmark();
  }
}
