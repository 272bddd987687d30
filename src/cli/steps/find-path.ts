import { InputError } from '../../core/errors';
import { idAt } from '../../core/graph/ids';
import { unmonitored } from '../../core/monitor';
import { namedNode } from '../../engine/names';
import { shownPath, type PathRequest, type ShownInput } from '../../engine/shown-analyses';
import { shownIndexOf, visibleGraphOf } from '../../engine/visible-graph';
import type { ImportFlags } from '../flags/import-flags';
import type { SubgraphFlags } from '../flags/subgraph-flags';
import { printJson, printResult, terminal } from '../terminal/terminal';
import { aligned, counted } from '../terminal/text';
import { edgeColumnCalled } from './attributes';
import { nodeNamer } from './find-nodes';
import { readInput } from './read';
import { withStepsTaken } from './subgraph';

export interface PathFlags extends ImportFlags, SubgraphFlags {
  from: string;
  to: string;
  length?: string;
  json?: boolean;
}

export async function findPath(paths: string[], flags: PathFlags): Promise<void> {
  const read = await readInput(paths, flags);
  const { graph, filters, appearance } = withStepsTaken(read, flags).document;
  const shown = visibleGraphOf(graph, filters, terminal);
  const nodeNamed = nodeNamer(graph, read.document.graph);
  const [from, to] = [flags.from, flags.to].map((name) => {
    const node = nodeNamed(name);
    if (shownIndexOf(shown, node) < 0) throw new InputError(`The filters leave out "${name}".`);
    return node;
  });
  const column = flags.length === undefined ? undefined : edgeColumnCalled(graph, flags.length).name;
  const request = { graph, shown, from, to, length: column, undirected: flags.undirected };
  const path = shownPath(request, terminal);
  if (!path) throw new InputError(whyNoPath(request, flags));

  const nodes = path.nodes.map((node) => namedNode(graph, appearance.nodes.label, node));
  const { length } = path;
  if (flags.json) {
    const ids = path.nodes.map((node) => idAt(graph.ids, node));
    return printJson({ nodes: ids, labels: nodes.map(({ label }) => label), length, steps: nodes.length - 1 });
  }
  const total = column === undefined ? '' : `, with a total ${column} of ${Number(length.toPrecision(12))}`;
  const rows = nodes.map(({ id, label }) => (label === id ? [id] : [id, label]));
  printResult(`${counted(nodes.length - 1, 'step')}${total}\n${aligned(rows)}`);
}

function whyNoPath(request: ShownInput & PathRequest, names: PathFlags): string {
  const { from, to } = request;
  const exists = (change: Partial<PathRequest>): boolean =>
    shownPath({ ...request, ...change }, unmonitored) !== undefined;
  const ends = `from "${names.from}" to "${names.to}"`;
  if (!exists({ undirected: true })) return `No path leads ${ends}: they are in separate components.`;
  const other = exists({ from: to, to: from }) ? 'One leads the other way' : 'One goes against it in places';
  return `No path leads ${ends} along the direction of the edges. ${other}, which --undirected allows.`;
}
