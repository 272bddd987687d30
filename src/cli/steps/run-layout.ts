import { checkComputeOptions } from '../../core/layout/options';
import { activeLayerOf } from '../../engine/edits';
import { withPassQueued, withResult } from '../../engine/recipes';
import { runLayer, type LayerRun } from '../../engine/run-layer';
import { noteGarbage } from '../../workspace/threads/garbage';
import { idlePassFlags, layoutPassOf, type LayoutFlags, type LayoutPass } from '../flags/layout-flags';
import { printJson, printResult, terminal } from '../terminal/terminal';
import { counted } from '../terminal/text';
import { writeOutput } from './output';
import { planLayout, type LayoutPlan } from './plan-layout';

/** About what reading and indexing leave behind for each edge. */
const GARBAGE_PER_EDGE = 32;

export async function runLayout(paths: string[], flags: LayoutFlags): Promise<void> {
  const layout = layoutPassOf(flags);
  const compute = { backend: flags.backend, threads: flags.threads };
  checkComputeOptions(compute);
  for (const flag of idlePassFlags(flags)) terminal.notice(`${flag} is for a pass that no --refine asks for.`);

  const plan = await planLayout(paths, flags, layout);
  noteGarbage(GARBAGE_PER_EDGE * plan.edgeCount);
  let { document } = plan;
  const runs: LayerRun[] = [];
  for (const { pass, options } of plan.passes) {
    document = withPassQueued(document, pass, options);
    const layerId = activeLayerOf(document).id;
    const run = await runLayer({ document, layerId, shown: plan.shown, compute }, terminal);
    document = withResult(document, layerId, run.result, 'done');
    runs.push(run);
  }
  noteGarbage(GARBAGE_PER_EDGE * plan.edgeCount);
  await writeOutput(document, plan.output, plan.styled);
  report(plan, layout, runs, flags);
}

function report(
  { document, edgeCount: edges, passes }: LayoutPlan,
  { method, seed }: LayoutPass,
  runs: LayerRun[],
  { output, json }: LayoutFlags,
): void {
  const [
    {
      compute: first,
      result: { forces },
    },
  ] = runs;
  const { backend, threads } = first;
  const nodes = document.graph.nodeCount;
  if (json) {
    const { seconds: layoutSeconds, phases } = passes[0].pass.kind === 'layout' ? first : { seconds: 0, phases: {} };
    const refinements = runs
      .map(({ compute: { backend, seconds }, result }, at) => ({
        kind: passes[at].pass.kind,
        backend,
        seconds,
        found: result.origin,
      }))
      .filter(({ kind }) => kind !== 'layout');
    return printJson({
      output,
      nodes,
      edges,
      method,
      forces,
      seed,
      backend,
      threads,
      layoutSeconds,
      phases,
      refinements,
    });
  }
  const seconds = runs.reduce((sum, { compute }) => sum + compute.seconds, 0).toFixed(2);
  const where = backend === 'cpu' ? counted(threads, 'CPU thread') : backend;
  printResult(
    `${output}: ${counted(nodes, 'node')} and ${counted(edges, 'edge')}, laid out in ${seconds} s on ${where}`,
  );
}
