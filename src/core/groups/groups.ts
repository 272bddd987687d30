import { numberedBySize } from '../analysis/partition';
import { isNumeric, valueAt, type Column, type Value } from '../graph/columns';
import { textCount } from '../graph/text-list';
import { sharedArray } from '../shared-array';

/** The nodes that share each value of a column. Groups are numbered by falling size. */
export interface Groups {
  /** Each node's group, or -1 where it has no value. */
  readonly ofNode: Int32Array;
  readonly sizes: Uint32Array;
  /** The members of group i are `members[starts[i]]` up to `members[starts[i + 1]]`, in rising order. */
  readonly members: Uint32Array;
  readonly starts: Uint32Array;
}

/** With a mask, only the nodes for which it is 1 are in groups. */
export function groupsOf(column: Column, mask?: Uint8Array): Groups {
  const { codes, count } = codesOf(column);
  const places = new Int32Array(count).fill(-1);
  const inGroup = (node: number): boolean => codes[node] >= 0 && (!mask || mask[node] === 1);
  let [used, grouped] = [0, 0];
  for (let node = 0; node < codes.length; node++) if (inGroup(node)) places[codes[node]] = 0;
  for (let code = 0; code < count; code++) if (places[code] === 0) places[code] = used++;
  const unranked = new Uint32Array(codes.length);
  for (let node = 0; node < codes.length; node++) if (inGroup(node)) unranked[grouped++] = places[codes[node]];
  const { labels, sizes } = numberedBySize(unranked.subarray(0, grouped), used);

  const starts = new Uint32Array(used + 1);
  sizes.forEach((size, group) => (starts[group + 1] = starts[group] + size));
  const ofNode = sharedArray(Int32Array, codes.length).fill(-1);
  const [members, next] = [new Uint32Array(grouped), starts.slice()];
  for (let node = 0, at = 0; node < codes.length; node++) {
    if (inGroup(node)) members[next[(ofNode[node] = labels[at++])]++] = node;
  }
  return { ofNode, sizes, members, starts };
}

export function membersOf({ members, starts }: Groups, group: number): Uint32Array {
  return members.subarray(starts[group], starts[group + 1]);
}

export function valueOfGroup(column: Column, { members, starts }: Groups, group: number): Value {
  return valueAt(column, members[starts[group]]) as Value;
}

/** The group whose value this is, or reads as this; -1 if there is none. */
export function groupWithValue(column: Column, groups: Groups, value: Value): number {
  const wanted = isNumeric(column) && value !== '' ? Number(value) : String(value);
  return groups.sizes.findIndex((_, group) => String(valueOfGroup(column, groups, group)) === String(wanted));
}

/** The `limit` nodes of the highest merit, the highest first. Of equals, the earlier wins. */
export function leadersOf(nodes: ArrayLike<number>, merits: ArrayLike<number>, limit: number): number[] {
  const leaders: number[] = [];
  let toBeat = -Infinity;
  for (let at = 0; at < nodes.length; at++) {
    const merit = merits[nodes[at]];
    if (merit <= toBeat) continue;
    let place = leaders.length;
    while (place > 0 && merits[leaders[place - 1]] < merit) place--;
    leaders.splice(place, 0, nodes[at]);
    if (leaders.length > limit) leaders.pop();
    if (leaders.length === limit) toBeat = merits[leaders[limit - 1]];
  }
  return leaders;
}

/** A number below `count` for each row's value, or a negative one for none. */
function codesOf(column: Column): { codes: Int32Array | Int8Array; count: number } {
  if (column.type === 'boolean') return { codes: column.values, count: 2 };
  if (!('values' in column)) return { codes: column.codes, count: textCount(column.texts) };
  const { values } = column;
  const codes = new Int32Array(values.length);
  // Small whole numbers, as of communities, are their own codes. Any other value gets one above them.
  const others = new Map<number, number>();
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value >>> 0 === value && value <= values.length) codes[row] = value;
    else if (Number.isNaN(value)) codes[row] = -1;
    else {
      if (!others.has(value)) others.set(value, values.length + 1 + others.size);
      codes[row] = others.get(value) as number;
    }
  }
  return { codes, count: values.length + 1 + others.size };
}
