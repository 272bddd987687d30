// npm run bench -- [peers|quality|methods|threads|serial|scaling|refinements] [FILE...] [--yardstick FILE]
// Prints Markdown tables. With no file it uses the project's own samples. See docs/benchmarks.md.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { basename, join } from 'node:path';
import { atlas, heavytail, ours, scratch, sfdp } from './contenders.mjs';
import { profileOf } from './serial-share.mjs';

const METRICS = ['stress', 'np1', 'np2', 'crosslessness', 'minAngle'];
/** Past these, one run takes many minutes. */
const MOST_NODES = { atlas: 25_000, exact: 25_000 };

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const nodesIn = (path) => JSON.parse(heavytail('info', path, '--json')).nodes;
const quickest = (run, count = 3) => Array.from({ length: count }, run).sort((a, b) => a.seconds - b.seconds)[0];

function header(...names) {
  console.log();
  row(...names);
  row(...names.map(() => '---'));
}

function sample(name) {
  const path = join(scratch, `${name}.edges.csv`);
  heavytail('sample', name, '-o', path);
  return path;
}

function scoresOf(path, { positions }) {
  const scores = JSON.parse(heavytail('metrics', path, '--positions', positions, '--json'));
  return METRICS.map((name) => scores[name]);
}

function phasesOf({ phases = {} }) {
  const total = Object.values(phases).reduce((sum, seconds) => sum + seconds, 0);
  return Object.entries(phases)
    .filter(([, seconds]) => seconds >= 0.03 * total)
    .map(([name, seconds]) => `${name} ${Math.round((100 * seconds) / total)}%`)
    .join(', ');
}

/** Runs each entry on each graph, with times as multiples of the first entry's. */
function compare(paths, entries) {
  header('graph', 'layout', 'seconds', 'time ÷ first', 'peak MB', ...METRICS, 'phases');
  const rows = [];
  for (const path of paths) {
    const nodes = nodesIn(path);
    let first;
    for (const [name, layOut, mostNodes = Infinity] of entries) {
      if (nodes > mostNodes) continue;
      const run = layOut(path);
      first ??= run.seconds;
      const scores = scoresOf(path, run);
      rows.push({ name, ratio: run.seconds / first, scores });
      row(
        basename(path),
        name,
        run.seconds.toFixed(2),
        (run.seconds / first).toFixed(1),
        run.peak?.toFixed(0) ?? '',
        ...scores.map((score) => score.toFixed(3)),
        phasesOf(run),
      );
    }
  }
  if (paths.length > 2)
    for (const [name] of entries)
      printMeans(
        name,
        rows.filter((each) => each.name === name),
      );
}

/** The median of the times, and the mean of each score. */
function printMeans(name, rows) {
  const ratios = rows.map(({ ratio }) => ratio).sort((a, b) => a - b);
  const median = (ratios[(rows.length - 1) >> 1] + ratios[rows.length >> 1]) / 2;
  const means = METRICS.map((_, at) => rows.reduce((sum, { scores }) => sum + scores[at], 0) / rows.length);
  row(`all ${rows.length}`, name, '', median.toFixed(1), '', ...means.map((mean) => mean.toFixed(3)), '');
}

const method = (name) => [name, (path) => ours(path, '--method', name), MOST_NODES[name]];

const SECTIONS = {
  peers(paths) {
    const hasSfdp = !spawnSync('sfdp', ['-V']).error;
    if (!hasSfdp) console.log('\nGraphviz is not installed, so sfdp is left out.');
    const peers = [...(hasSfdp ? [['sfdp', sfdp]] : []), ['ForceAtlas2', atlas, MOST_NODES.atlas]];
    compare(paths ?? ['collatz', 'social-20k'].map(sample), [method('auto'), method('ibfft'), ...peers]);
  },
  quality(paths) {
    const distances = ['distances', (path) => ours(path, '--emphasis', 'distances')];
    compare(paths ?? ['hanoi', 'collatz', 'social-20k'].map(sample), [method('auto'), distances, method('ibfft')]);
  },
  methods(paths) {
    compare(paths ?? ['hanoi', 'collatz'].map(sample), ['exact', 'barnes-hut', 'rvs', 'ibfft'].map(method));
  },
  threads(paths) {
    header('graph', 'threads', 'layout speed-up', 'whole command speed-up');
    for (const path of paths ?? [sample('roads-100k')]) {
      let alone;
      for (let threads = 1; threads <= availableParallelism(); threads *= 2) {
        const run = quickest(() => ours(path, '--threads', String(threads)));
        alone ??= run;
        row(
          basename(path),
          threads,
          (alone.layoutSeconds / run.layoutSeconds).toFixed(2),
          (alone.seconds / run.seconds).toFixed(2),
        );
      }
    }
  },
  serial(paths) {
    header('graph', 'share on one thread', 'its largest parts');
    for (const path of paths ?? ['social-1m', 'roads-1m'].map(sample)) {
      const { seconds, serialSeconds, functions } = profileOf(path);
      const percent = (part) => `${((100 * part) / seconds).toFixed(1)}%`;
      const largest = functions.filter(({ serial }) => serial).slice(0, 8);
      row(
        basename(path),
        percent(serialSeconds),
        largest.map((part) => `${part.name} ${percent(part.seconds)}`).join(', '),
      );
    }
  },
  scaling(paths) {
    const yardstick = values.yardstick && quickest(() => sfdp(values.yardstick)).seconds;
    if (yardstick) console.log(`\nOne yardstick is ${yardstick.toFixed(2)} s.`);
    header('graph', 'nodes', 'seconds', 'yardsticks', 'peak MB', ...METRICS, 'phases');
    for (const path of paths ?? ['roads-100k', 'roads-1m'].map(sample)) {
      const run = quickest(() => ours(path), 2);
      const times = [run.seconds.toFixed(2), yardstick ? (run.seconds / yardstick).toFixed(2) : ''];
      const scores = scoresOf(path, run).map((score) => score.toFixed(3));
      row(basename(path), run.nodes, ...times, run.peak?.toFixed(0) ?? '', ...scores, phasesOf(run));
    }
  },
  refinements(paths) {
    const kinds = ['even', 'clusters', 'separate'];
    header('graph', ...kinds.map((kind) => `${kind} ÷ layout`));
    for (const path of paths ?? [sample('social-1m')]) {
      const runs = kinds.map((kind) => ours(path, '--refine', kind));
      row(basename(path), ...runs.map((run) => (run.refinements[0].seconds / run.layoutSeconds).toFixed(2)));
    }
  },
};

const { values, positionals: args } = parseArgs({ allowPositionals: true, options: { yardstick: { type: 'string' } } });
const chosen = args.filter((arg) => Object.hasOwn(SECTIONS, arg));
const files = args.filter((arg) => !chosen.includes(arg));
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen.length ? chosen : Object.keys(SECTIONS)) SECTIONS[name](files.length ? files : undefined);
