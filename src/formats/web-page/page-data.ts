// A page is passed on to other people, so it holds nothing of what the filters hide, and only the chosen attributes.
import { pick, pickRows, rowsOf } from '../../core/analysis/pick';
import { pickPositions } from '../../core/analysis/subgraph';
import { InputError } from '../../core/errors';
import { findColumn, isNumeric, type Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { idAt, type IdTable } from '../../core/graph/ids';
import { textAt, textCount, textListOf } from '../../core/graph/text-list';
import type { NamedGroups } from '../../core/groups/named-groups';
import type { Legend, Scene } from '../../core/scene/model/scene';
import { checkPictureOptions, type PictureInput } from '../../core/scene/picture-options';
import type { WebPageData } from '../../core/scene/web-page';

export function pageDataOf(graph: Graph, { scene, positions, options, name }: PictureInput): WebPageData {
  checkPictureOptions(options);
  const { nodes, edges, trunk, labelling, groups } = scene;
  const kept = rowsOf(Uint8Array.from(nodes.colours, (colour) => Number(colour !== 0)));
  const places = new Int32Array(nodes.colours.length).fill(-1);
  kept.forEach((node, place) => (places[node] = place));
  const renumbered = (list: Uint32Array): Uint32Array => pick(Uint32Array, places, list);
  const shown = (list: readonly number[] = []): number[] => list.map((node) => places[node]).filter((at) => at >= 0);

  const ids = idsOf(graph.ids, kept, graph.nodeCount);
  const names = nodes.labels.column?.name;
  const columns = chosenColumns(graph, options.attributes, names).map((column) => bare(pickRows(column, kept)));
  const order = renumbered(nodes.order);
  return {
    title: options.title?.trim() || name || 'Graph',
    caption: options.caption?.trim() ?? '',
    scene: {
      theme: scene.theme,
      nodes: {
        colours: pick(Uint32Array, nodes.colours, kept),
        sizes: pick(Float32Array, nodes.sizes, kept),
        order,
        labels: { column: columns.find(({ name }) => name === names), ids: nodes.labels.ids && ids },
        shapes: nodes.shapes && pick(Uint8Array, nodes.shapes, kept),
      },
      edges: {
        ...edges,
        ends: renumbered(edges.ends),
        labels: { column: edges.labels.column && bare(edges.labels.column) },
      },
      trunk: trunk && { ...trunk, ends: renumbered(trunk.ends) },
      groups: groups && groupsAmong(groups, kept, order),
      labelling: labelling && { ...labelling, always: shown(labelling.always) },
      legends: scene.legends.map(withoutHidden),
      ...lookOf(scene),
    },
    positions: pickPositions(positions, kept),
    ids,
    columns,
    camera: options.view?.camera ?? null,
    selection: shown(options.selection),
    path: shown(options.path),
    focus: shown(options.focus),
  };
}

/** The parts of a scene that name no node. */
function lookOf({ sizeLegends, shapeLegend, map, misleading, mostRadius }: Scene): Partial<Scene> {
  return { sizeLegends, shapeLegend, map, misleading, mostRadius };
}

/** The one that the labels come from is always among them. */
function chosenColumns({ nodeColumns }: Graph, wanted: readonly string[] | undefined, labels?: string): Column[] {
  const unknown = wanted?.find((name) => !findColumn(nodeColumns, name));
  if (unknown !== undefined) throw new InputError(`The nodes have no attribute "${unknown}".`);
  return nodeColumns.filter(({ name }) => !wanted || wanted.includes(name) || name === labels);
}

function idsOf(ids: IdTable, kept: Uint32Array, nodeCount: number): IdTable {
  if (kept.length === nodeCount) return ids;
  return { kind: 'listed', texts: textListOf(Array.from(kept, (node) => idAt(ids, node))) };
}

/** Without its origin, and without the texts that none of its rows has. */
function bare(column: Column): Column {
  const base = { name: column.name, time: column.time && { format: column.time.format } };
  if (isNumeric(column)) return { ...base, type: column.type, values: column.values };
  if (column.type === 'boolean') return { ...base, type: column.type, values: column.values };
  const used = new Uint8Array(textCount(column.texts));
  for (const code of column.codes) if (code >= 0) used[code] = 1;
  const codes = rowsOf(used);
  if (codes.length === used.length) return { ...base, type: column.type, codes: column.codes, texts: column.texts };
  const places = new Int32Array(used.length);
  codes.forEach((code, place) => (places[code] = place));
  return {
    ...base,
    type: column.type,
    codes: column.codes.map((code) => places[code] ?? -1),
    texts: textListOf(Array.from(codes, (code) => textAt(column.texts, code))),
  };
}

function groupsAmong(groups: NamedGroups, kept: Uint32Array, order: Uint32Array): NamedGroups {
  const ofNode = pick(Int32Array, groups.ofNode, kept);
  const sizes = new Uint32Array(groups.sizes.length);
  const leaders = new Uint32Array(groups.sizes.length);
  for (const node of order) {
    const group = ofNode[node];
    if (group >= 0 && group < sizes.length && sizes[group]++ === 0) leaders[group] = node;
  }
  const ifShown = <T>(list: readonly T[]): (T | string)[] => list.map((item, group) => (sizes[group] > 0 ? item : ''));
  return {
    column: groups.column,
    ofNode,
    sizes,
    leaders,
    values: ifShown(groups.values),
    names: ifShown(groups.names),
  };
}

function withoutHidden(legend: Legend): Legend {
  if (legend.kind !== 'category') return legend;
  const [entries, more] = [legend.entries, legend.more ?? []].map((list) =>
    list.filter(({ shown }) => shown > 0).map((entry) => ({ ...entry, count: entry.shown })),
  );
  return { ...legend, entries, more };
}
