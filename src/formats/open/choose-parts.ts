import { sharedShare, stemOf } from './matching';
import type { FileParts, PartGraph } from './read-parts';

function largest(parts: readonly PartGraph[]): PartGraph[] {
  return [...parts].sort((a, b) => b.graph.edgeCount - a.graph.edgeCount).slice(0, 1);
}

/** Beside a table called Edges, one that merely has a pair of columns may count pairs of groups or of words. */
function withoutSummaries(tables: readonly PartGraph[]): readonly PartGraph[] {
  const main = tables.find((part) => /^(edges|links|relationships)$/i.test(stemOf(part)));
  if (!main) return tables;
  return tables.filter(
    (part) => part === main || part.plan?.isDirected || part.plan?.endSpaces || sharedShare(part, main) >= 0.5,
  );
}

/** The surest parts with edges. */
export function partsWithEdges(parts: readonly PartGraph[]): readonly PartGraph[] {
  const withEdges = parts.filter((part) => !part.isNodeTable);
  const whole = withEdges.filter((part) => part.evidence === 'format');
  const named = withEdges.filter((part) => part.evidence === 'names');
  // SuiteSparse keeps name_coord.mtx and the like beside name.mtx.
  const main = whole.filter(
    ({ name }) => !whole.some((other) => name.startsWith(`${other.name.replace(/\.\w+$/, '')}_`)),
  );
  return whole.length > 0 ? largest(main) : named.length > 0 ? withoutSummaries(named) : largest(withEdges);
}

/** An archive or a workbook may hold more than its graph: the surest parts with edges are kept, and their node tables. */
export function chooseParts({ parts, leftOut }: FileParts): FileParts {
  const kept = partsWithEdges(parts);
  const tables = parts.filter((part) => part.isNodeTable);
  const isSure = kept.length === 0 || (tables.length === 1 && tables[0].evidence === 'names');
  const belongs = (part: PartGraph): boolean =>
    part.isNodeTable ? isSure || kept.some((edges) => sharedShare(part, edges) > 0) : kept.includes(part);
  const chosen = parts.filter(belongs);
  const others = parts.filter((part) => !chosen.includes(part));
  return {
    parts: chosen,
    leftOut: [...leftOut, ...others.map(({ name }) => `Left out ${name}, which does not seem to belong to the graph.`)],
  };
}
