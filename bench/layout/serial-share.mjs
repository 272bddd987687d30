// The share of a run that no number of cores would shorten (Amdahl's serial fraction). It comes from a profile of the
// whole command on one thread: the kernels are the only WebAssembly that runs, and all else is serial,
// as is the one kernel that always has one task.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND } from '../timed-command.mjs';
import { scratch } from './contenders.mjs';

/** Each thread calls the kernels for its own tasks. */
const DISPATCH = /^(runHere|js-to-wasm|GenericJSToWasm)/;

const ONE_TASK = /searchAlone$/;

function isSerial(name, url) {
  return url.startsWith('wasm:') ? ONE_TASK.test(name) : !DISPATCH.test(name);
}

/** The run's seconds, the serial ones among them, and the seconds of each function, longest first. */
export function profileOf(path) {
  const profiling = ['--cpu-prof', `--cpu-prof-dir=${scratch}`, '--cpu-prof-name=layout.cpuprofile'];
  const layout = ['layout', path, '-o', join(scratch, 'profiled.csv'), '--threads', '1', '--backend', 'cpu'];
  execFileSync(process.execPath, [...profiling, COMMAND, ...layout], { stdio: 'ignore' });
  const { nodes, samples, timeDeltas } = JSON.parse(readFileSync(join(scratch, 'layout.cpuprofile'), 'utf8'));
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  const functions = new Map();
  samples.forEach((id, at) => {
    const { functionName: name, url, lineNumber } = frames.get(id);
    const key = `${name} ${lineNumber}`;
    if (!functions.has(key)) functions.set(key, { name: name || key, serial: isSerial(name, url), seconds: 0 });
    functions.get(key).seconds += timeDeltas[at] / 1e6;
  });
  const all = [...functions.values()].sort((a, b) => b.seconds - a.seconds);
  const total = (list) => list.reduce((sum, { seconds }) => sum + seconds, 0);
  return { seconds: total(all), serialSeconds: total(all.filter(({ serial }) => serial)), functions: all };
}
