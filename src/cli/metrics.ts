import type { Command } from 'commander';
import { adjacencyOf } from '../core/graph/adjacency';
import { METRICS } from '../core/metrics/metric-table';
import { scoreLayout, type ScoreOptions } from '../core/metrics/score-layout';
import {
  adjustedOf,
  METRIC_NAMES,
  NOT_DEFINED,
  type Estimate,
  type MetricName,
  type Scores,
} from '../core/metrics/scores';
import { addImportFlags, type ImportFlags } from './flags/import-flags';
import { count } from './flags/values';
import { printJson, printResult, terminal } from './terminal/terminal';
import { aligned, grouped } from './terminal/text';

/** From this many nodes on, exact stress takes more than minutes. */
const SLOW_WHEN_EXACT = 150_000;

interface MetricsFlags extends ImportFlags, ScoreOptions {
  positions?: string;
  json?: boolean;
}

export function addMetricsCommand(program: Command): void {
  const command = program
    .command('metrics')
    .description('score a layout: stress, NP1, NP2, crosslessness and minimum angle')
    .argument('<files...>', 'a graph, a node table and an edge table, or a project')
    .option('--positions <table>', "a table of id, x and y; by default, the input's own positions")
    .option('--exact', 'estimate nothing, however long it takes')
    .option('--seed <n>', 'picks the sample behind the estimates', count)
    .option('--json', 'report as JSON')
    .action(score);
  addImportFlags(command);
}

async function score(paths: string[], flags: MetricsFlags): Promise<void> {
  const { readInput } = await import('./steps/read');
  const { demandAllPlaced, demandPositions, givenPositions } = await import('./steps/positions');
  const { document } = await readInput(paths, flags);
  const { graph } = document;
  const given = demandPositions(await givenPositions(document, flags.positions), 'to score a layout');
  const positions = demandAllPlaced(graph, given);
  if (flags.exact && graph.nodeCount >= SLOW_WHEN_EXACT) {
    terminal.notice(`Exact scores look at every pair of the ${grouped(graph.nodeCount)} nodes, which can take hours.`);
  }
  const scores = scoreLayout(adjacencyOf(graph), positions, flags, terminal);
  if (flags.json) printJson(jsonOf(scores));
  else printResult(aligned(METRIC_NAMES.map((name) => rowOf(name, scores))));
}

function jsonOf(scores: Scores): object {
  return { ...figuresOf((name) => scores[name]), adjusted: figuresOf((name) => adjustedOf(scores[name])) };
}

function figuresOf(figure: (name: MetricName) => Estimate | null): object {
  const estimated = METRIC_NAMES.filter((name) => figure(name)?.standardError !== undefined);
  return {
    ...Object.fromEntries(METRIC_NAMES.map((name) => [name, figure(name)?.value ?? null])),
    estimated,
    standardErrors: Object.fromEntries(estimated.map((name) => [name, figure(name)?.standardError])),
  };
}

function rowOf(name: MetricName, scores: Scores): string[] {
  const { title, short, better, whyUndefined } = METRICS[name];
  const heading = short === title ? title : `${title} (${short})`;
  const figure = adjustedOf(scores[name]);
  if (!figure) return [heading, NOT_DEFINED, '', whyUndefined];
  const { value, standardError } = figure;
  // Rounded up, so that no estimate looks exact.
  const error = standardError === undefined ? 'exact' : `± ${Math.max(0.0001, standardError).toFixed(4)}`;
  return [heading, value.toFixed(4), error, `${better} is better`];
}
