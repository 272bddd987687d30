// Times the built command, from start to exit, as it opens large files and writes them again. Each file is also opened
// at a tenth of its size, so that the growth is a ratio from one run.
//   npm run bench:files -- [--nodes 1000000] [--yardstick SECONDS] [--write] [edges gexf graphml gml dot json]
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { timedCommand as heavytail } from '../timed-command.mjs';
import { piecesOf, SHAPES } from './shapes.mjs';

const WRITTEN = ['heavytail', 'gexf', 'graphml', 'json'];

const { values: options, positionals } = parseArgs({
  options: { nodes: { type: 'string', default: '1000000' }, yardstick: { type: 'string' }, write: { type: 'boolean' } },
  allowPositionals: true,
});
const nodeCount = Number(options.nodes);
const folder = mkdtempSync(join(tmpdir(), 'heavytail-bench-'));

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
  for (const format of positionals.length > 0 ? positionals : Object.keys(SHAPES)) timeReading(format);
  if (options.write) timeWriting();
} finally {
  rmSync(folder, { recursive: true });
}
