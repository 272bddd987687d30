import { runPass } from '../../compute/run-pass';
import { checkComputeOptions, checkLayoutOptions, type ComputeOptions } from '../../core/layout/options';
import type { PassResult } from '../../core/layout/pass';
import type { GraphDocument } from '../../core/document/document';
import { withLayer } from '../../engine/edits';
import { noteGarbage } from '../../workspace/threads/garbage';
import { layoutOptionsOf, type LayoutFlags } from '../flags/layout-flags';
import { printJson, printResult, terminal } from '../terminal/terminal';
import { counted } from '../terminal/text';
import { planOutput, writeOutput } from './output';
import { planLayout, type LayoutPlan } from './plan-layout';

/** About what reading and indexing leave behind for each edge. */
const GARBAGE_PER_EDGE = 32;

export async function runLayout(paths: string[], flags: LayoutFlags): Promise<void> {
  const options = layoutOptionsOf(flags);
  const compute = { backend: flags.backend, threads: flags.threads };
  checkLayoutOptions(options);
  checkComputeOptions(compute);
  const output = await planOutput(flags);

  const plan = await planLayout(paths, flags, options, output);
  noteGarbage(GARBAGE_PER_EDGE * plan.edgeCount);
  const { document, results } = await runPasses(plan, compute);
  noteGarbage(GARBAGE_PER_EDGE * plan.edgeCount);
  await writeOutput(document, output, plan.styled);
  report(plan, results, flags);
}

/** Each pass becomes a layer on the one before. */
async function runPasses(
  { document, input, passes }: LayoutPlan,
  compute: ComputeOptions,
): Promise<{ document: GraphDocument; results: PassResult[] }> {
  const results: PassResult[] = [];
  for (const pass of passes) {
    const { positions, forces } = results.at(-1) ?? input;
    const result = await runPass({ ...input, positions, forces }, pass, compute, terminal);
    const parentId = pass.kind === 'layout' ? null : document.activeLayerId;
    document = withLayer(document, { parentId, origin: pass, positions: result.positions, forces: result.forces });
    results.push(result);
  }
  return { document, results };
}

function report({ input, edgeCount: edges, passes }: LayoutPlan, results: PassResult[], flags: LayoutFlags): void {
  const [{ backend, threads, forces }] = results;
  const { method, seed, output } = flags;
  const nodes = input.adjacency.nodeCount;
  if (flags.json) {
    const { seconds: layoutSeconds, phases } = passes[0].kind === 'layout' ? results[0] : { seconds: 0, phases: {} };
    const refinements = results
      .map(({ backend, seconds }, at) => ({ kind: passes[at].kind, backend, seconds }))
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
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0).toFixed(2);
  const where = backend === 'cpu' ? counted(threads, 'CPU thread') : backend;
  printResult(
    `${output}: ${counted(nodes, 'node')} and ${counted(edges, 'edge')}, laid out in ${seconds} s on ${where}`,
  );
}
