import { NINE, ZERO } from '../../../core/graph/characters';
import { findColumn } from '../../../core/graph/columns';
import { WEIGHT, type Graph } from '../../../core/graph/graph';
import { idAt } from '../../../core/graph/ids';
import { textAt, textCount } from '../../../core/graph/text-list';
import { quoted } from '../../line-error';
import { isGap, looksNumeric } from '../model/cells';
import type { TablePlan } from '../guess/plan';

const MOST_STRAY_IDS = 1000;

function weightWarning({ edgeColumns }: Graph): string | undefined {
  const weights = findColumn(edgeColumns, WEIGHT);
  if (weights?.type !== 'text') return undefined;
  let code = 0;
  while (code < textCount(weights.texts) && looksNumeric(textAt(weights.texts, code))) code++;
  const example = quoted(textAt(weights.texts, code % textCount(weights.texts)));
  return `The weights are kept as text and not used, since they do not all read as numbers: one is ${example}.`;
}

function countLineWarning({ nodeCount, edgeCount }: Graph, { body: [first], header }: TablePlan): string | undefined {
  if (header || first?.count !== 2 || edgeCount < 4 || first.natural(1) !== edgeCount - 1) return undefined;
  if (first.natural(0) < nodeCount - 2) return undefined;
  return `Line ${first.line} was read as an edge, but may count the nodes and edges. If it does, skip that row.`;
}

function totalWarning({ ids, nodeCount }: Graph): string | undefined {
  // The sum of the targets may come after it.
  const last = [nodeCount - 1, nodeCount - 2].filter((node) => node > 0).map((node) => idAt(ids, node));
  const total = last.find((id) => /^(grand )?totals?:?$/i.test(id));
  return total && `The last row has a node called "${total}". If that is a row of sums, remove it.`;
}

/** pandas writes 7 as 7.0 in a column that has a gap. */
function spellingWarning({ body, roles: { source, target } }: TablePlan): string | undefined {
  if (source === undefined || target === undefined) return undefined;
  const ids = new Set(body.flatMap((row) => [row.text(source), row.text(target)]));
  const twin = [...ids].find((id) => /^\d+$/.test(id) && ids.has(`${id}.0`));
  return twin && `Ids are text, so ${twin} and ${twin}.0 are different nodes.`;
}

/** The ids that are not all digits; or none, if there are more than a few. */
function wordsAmongNumbers({ ids, nodeCount }: Graph): string[] {
  if (ids.kind === 'counted') return [];
  const { bytes, offsets } = ids.texts;
  const words: string[] = [];
  for (let node = 0; node < nodeCount; node++) {
    let at = offsets[node];
    while (at < offsets[node + 1] && bytes[at] >= ZERO && bytes[at] <= NINE) at++;
    if (at < offsets[node + 1] && words.push(idAt(ids, node)) > Math.min(MOST_STRAY_IDS, nodeCount / 2)) return [];
  }
  return words;
}

/** A gap that R wrote as NA becomes a false hub, and an id that a spreadsheet rounded to 9.0E+15 stands for many. */
function strayIdWarning(graph: Graph): string | undefined {
  const isRespelled = (id: string): boolean =>
    !/^-\d+$/.test(id) && looksNumeric(id.normalize('NFKC').replaceAll(' ', ''));
  const stray = wordsAmongNumbers(graph).find((id) => isGap(id) || isRespelled(id));
  return (
    stray &&
    `Most ids are plain whole numbers, but ${quoted(stray)} is a node too. It may be a missing or a reformatted id.`
  );
}

/** What only the whole table shows to be suspect. */
export function warningsAbout(graph: Graph, plan: TablePlan): string[] {
  return [
    weightWarning(graph),
    countLineWarning(graph, plan),
    totalWarning(graph),
    spellingWarning(plan) ?? (plan.endSpaces || plan.idSpace ? undefined : strayIdWarning(graph)),
  ].filter((warning) => warning !== undefined);
}
