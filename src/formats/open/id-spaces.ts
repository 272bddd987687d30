import { ColumnBuilder } from '../../core/graph/column-builder';
import { findColumn } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { IdBuilder } from '../../core/graph/id-builder';
import { idAt } from '../../core/graph/ids';
import { quoted } from '../line-error';
import { freeName } from '../records/free-name';
import { nounOf, type IdSpace } from '../tables/guess/modes';
import { countIds, hasId, spacesOf, stemOf } from './matching';
import type { PartGraph } from './read-parts';

/** The attribute that tells the kinds of node apart, as in Pajek. */
const MODE = 'mode';

/** The graph with other ids, or undefined if two would be the same. */
function withIds(graph: Graph, rename: (id: string) => string): Graph | undefined {
  const ids = new IdBuilder();
  for (let node = 0; node < graph.nodeCount; node++)
    if (ids.add(rename(idAt(graph.ids, node))) < node) return undefined;
  return { ...graph, ids: ids.finish() };
}

/** Longest prefix first, so that the first whose prefix fits an id is its own. */
function distinctSpaces(parts: readonly PartGraph[]): IdSpace[] {
  const spaces = new Map(parts.flatMap(spacesOf).map((space) => [space.prefix, space]));
  return [...spaces.values()].sort((a, b) => b.prefix.length - a.prefix.length);
}

function spaceOf(id: string, spaces: readonly IdSpace[]): IdSpace | undefined {
  return spaces.find(({ prefix }) => id.startsWith(prefix));
}

function placed(part: PartGraph, spaces: readonly IdSpace[], spaced: readonly PartGraph[]): PartGraph {
  const { graph, plan } = part;
  const has = ({ prefix }: IdSpace, id: string): boolean => spaced.some((other) => hasId(other.graph, prefix + id));
  const within = ({ prefix }: IdSpace): Graph => withIds(graph, (id) => prefix + id)!;
  const nouns = [plan?.names[(part.isNodeTable ? plan.roles.id : plan.roles.source) ?? -1] ?? '', stemOf(part)].map(
    nounOf,
  );
  const named = nouns.map((noun) => spaces.find(({ name }) => nounOf(name) === noun)).find((space) => space);
  if (named) return { ...part, graph: within(named) };
  // A table of all kinds of node is possible only where no id is of two.
  if (countIds(graph, (id) => spaces.filter((space) => has(space, id)).length > 1) === 0) {
    const each = withIds(graph, (id) => (spaces.find((space) => has(space, id))?.prefix ?? '') + id);
    if (each) return { ...part, graph: each };
  }
  const likeness = spaces.map((space) => {
    const common = countIds(graph, (id) => has(space, id));
    const size = Math.max(...spaced.map((other) => countIds(other.graph, (id) => spaceOf(id, spaces) === space)));
    return common / (graph.nodeCount + size - common);
  });
  const best = spaces[likeness.indexOf(Math.max(...likeness))];
  const notice = `Its ids were taken for those of the kind ${quoted(best.name)}, which they match best. To change that, call the column of ids after the other kind, in the preview or with --names.`;
  return { ...part, graph: within(best), notices: [...part.notices, notice] };
}

/** Where some tables tell kinds of node apart, the others' ids are put among the kind that they belong to. */
export function inIdSpaces(parts: readonly PartGraph[]): readonly PartGraph[] {
  const spaced = parts.filter((part) => spacesOf(part).length > 0);
  const spaces = distinctSpaces(spaced);
  return parts.map((part) => (spaces.length === 0 || spaced.includes(part) ? part : placed(part, spaces, spaced)));
}

/** Takes the prefixes off the ids again if that merges no nodes, and says each node's kind where that is of use. */
export function withPlainIds(graph: Graph, parts: readonly PartGraph[]): Graph {
  const spaces = distinctSpaces(parts);
  if (spaces.every(({ origin }) => origin === 'fixed')) return graph;
  const plain = withIds(graph, (id) => id.slice(spaceOf(id, spaces)?.prefix.length ?? 0));
  if (plain && !spaces.some(({ origin }) => origin === 'chosen')) return plain;
  const modes = new ColumnBuilder(
    freeName(MODE, (name) => !!findColumn(graph.nodeColumns, name)),
    'text',
  );
  for (let node = 0; node < graph.nodeCount; node++) {
    const space = spaceOf(idAt(graph.ids, node), spaces);
    if (space) modes.setText(node, space.name);
  }
  return { ...(plain ?? graph), nodeColumns: [...graph.nodeColumns, modes.finish(graph.nodeCount)] };
}
