// Times the built command, from start to exit, as it opens large files and writes them again. Each file is also opened
// at a tenth of its size, so that the growth is a ratio from one run.
//   npm run bench:files -- [--nodes 1000000] [--yardstick SECONDS] [--write] [edges gexf graphml gml dot json]
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { piecesOf, SHAPES } from './shapes.mjs';

const COMMAND = fileURLToPath(new URL('../../out/cli/heavytail.cjs', import.meta.url));
const WRITTEN = ['heavytail', 'gexf', 'graphml', 'json'];
const REPORT_USAGE = `if (require('node:worker_threads').isMainThread)
  process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));`;

const { values: options, positionals } = parseArgs({
  options: { nodes: { type: 'string', default: '1000000' }, yardstick: { type: 'string' }, write: { type: 'boolean' } },
  allowPositionals: true,
});
const nodeCount = Number(options.nodes);
const folder = mkdtempSync(join(tmpdir(), 'heavytail-bench-'));
const preload = join(folder, 'usage.cjs');

function generate(format, nodes) {
  const path = join(folder, `${nodes}.${format}`);
  let text = '';
  for (const piece of piecesOf(SHAPES[format], nodes)) {
    text += piece;
    if (text.length < 1 << 17) continue;
    appendFileSync(path, text);
    text = '';
  }
  appendFileSync(path, text);
  return path;
}

function heavytail(...args) {
  const started = performance.now();
  const run = spawnSync(process.execPath, ['--require', preload, COMMAND, ...args], { stdio: Array(4).fill('pipe') });
  const seconds = (performance.now() - started) / 1000;
  if (run.status !== 0) throw new Error(`heavytail ${args.join(' ')} failed: ${run.stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.output[3]);
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peak: maxRSS / 1024, output: run.stdout };
}

function open(path, nodes) {
  const run = heavytail('info', path, '--json');
  if (JSON.parse(run.output).nodes !== nodes) throw new Error(`${path} was misread: ${run.output}`);
  return run;
}

function print(task, path, { seconds, cpuSeconds, peak }, note = '') {
  const figures = [
    `${(statSync(path).size / 1e6).toFixed(0)} MB`,
    `${seconds.toFixed(2)} s`,
    ...(options.yardstick ? [`${(seconds / Number(options.yardstick)).toFixed(2)} yardsticks`] : []),
    `${cpuSeconds.toFixed(2)} s CPU`,
    `${peak.toFixed(0)} MB peak`,
  ];
  console.log(task.padEnd(16), figures.map((figure) => figure.padStart(17)).join(''), ` ${note}`);
}

function timeReading(format) {
  const tenth = Math.round(nodeCount / 10);
  const small = open(generate(format, tenth), tenth);
  const path = generate(format, nodeCount);
  const large = open(path, nodeCount);
  print(`open ${format}`, path, large, `${(large.seconds / small.seconds).toFixed(1)} times the time of a tenth`);
  rmSync(path);
}

function timeWriting() {
  const project = join(folder, 'source.heavytail');
  heavytail('convert', generate('gexf', nodeCount), '-o', project);
  print('open heavytail', project, open(project, nodeCount));
  for (const ending of WRITTEN) {
    const path = join(folder, `written.${ending}`);
    const run = heavytail('convert', project, '-o', path);
    print(`write ${ending}`, path, run, 'from a project');
    rmSync(path);
  }
}

try {
  writeFileSync(preload, REPORT_USAGE);
  for (const format of positionals.length > 0 ? positionals : Object.keys(SHAPES)) timeReading(format);
  if (options.write) timeWriting();
} finally {
  rmSync(folder, { recursive: true });
}
