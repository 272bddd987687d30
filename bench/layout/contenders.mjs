// The programs that the layout benchmark times. Each lays out a file, and gives its seconds and a CSV of positions.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Graph from 'graphology';
import forceAtlas2 from 'graphology-layout-forceatlas2';
import { COMMAND, timedCommand } from '../timed-command.mjs';

const FORCE_ATLAS_ITERATIONS = 300;
const BIG = { encoding: 'utf8', maxBuffer: 2 ** 30 };

export const scratch = mkdtempSync(join(tmpdir(), 'heavytail-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const positions = join(scratch, 'positions.csv');

export const heavytail = (...args) => execFileSync(process.execPath, [COMMAND, ...args], BIG);

function timed(work) {
  const started = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - started) / 1000 };
}

/** The graph with its nodes numbered from 0, and a way to write positions back under their own ids. */
function numbered(path) {
  const json = join(scratch, 'graph.json');
  heavytail('convert', path, '-o', json);
  const { nodes, edges } = JSON.parse(readFileSync(json, 'utf8'));
  const index = new Map(nodes.map(({ key }, i) => [key, i]));
  const row = ([i, x, y]) => `"${nodes[i].key.replaceAll('"', '""')}",${x},${y}\n`;
  return {
    nodes: nodes.map((_, i) => i),
    edges: edges.map(({ source, target }) => [index.get(source), index.get(target)]),
    write: (points) => writeFileSync(positions, `id,x,y\n${points.map(row).join('')}`),
  };
}

/** The whole command, from file to file. */
export function ours(path, ...flags) {
  const { output, seconds, peak } = timedCommand('layout', path, '-o', positions, '--json', ...flags);
  return { ...JSON.parse(output), seconds, peak, positions };
}

/** Graphviz, from DOT text to plain text, without overlap removal or edge routing. */
export function sfdp(path) {
  const { nodes, edges, write } = numbered(path);
  const input = `graph { node [shape=point, label=""];\n${nodes.join(';')};\n${edges.map((e) => e.join('--')).join(';\n')} }`;
  const flags = ['-Tplain', '-Goverlap=true', '-Gsplines=none'];
  const { result, seconds } = timed(() =>
    execFileSync('sfdp', flags, { ...BIG, input, stdio: ['pipe', 'pipe', 'ignore'] }),
  );
  write([...result.matchAll(/^node (\S+) (\S+) (\S+)/gm)].map((match) => match.slice(1)));
  return { seconds, positions };
}

/** With the settings that it infers, from a spiral. Only the iterations are timed. */
export function atlas(path) {
  const { nodes, edges, write } = numbered(path);
  const graph = new Graph({ type: 'undirected' });
  for (const i of nodes)
    graph.addNode(i, { x: 10 * Math.sqrt(i) * Math.cos(2.4 * i), y: 10 * Math.sqrt(i) * Math.sin(2.4 * i) });
  for (const [source, target] of edges) graph.mergeEdge(source, target);
  const options = { iterations: FORCE_ATLAS_ITERATIONS, settings: forceAtlas2.inferSettings(graph) };
  const { result, seconds } = timed(() => forceAtlas2(graph, options));
  write(Object.entries(result).map(([i, { x, y }]) => [i, x, y]));
  return { seconds, positions };
}
