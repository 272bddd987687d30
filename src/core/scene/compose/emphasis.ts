/** The nodes to which the user has drawn attention. */
export interface Emphasis {
  selection?: ArrayLike<number>;
  /** In order along it. */
  path?: ArrayLike<number>;
  /** Those around which the layer has gathered their neighbours. */
  focus?: ArrayLike<number>;
}

export const NO_NODES: readonly number[] = [];
/** More selected nodes than this are only lit, with no ring or label of their own. */
export const MOST_MARKED = 64;

/** A focus is lit for as long as nothing else is. */
export function litNodesOf({ selection = NO_NODES, path = NO_NODES, focus = NO_NODES }: Emphasis): ArrayLike<number> {
  return selection.length + path.length > 0 ? selection : focus;
}

export function markedOf({ selection = NO_NODES }: Emphasis): number[] {
  return selection.length <= MOST_MARKED ? Array.from(selection) : [];
}

export type LitKind = 'path' | 'focus' | 'selection';

export function litKindOf(emphasis: Emphasis): LitKind {
  const { focus = NO_NODES, path = NO_NODES } = emphasis;
  if (path.length > 0) return 'path';
  const lit = litNodesOf(emphasis);
  const same = lit.length === focus.length && Array.from(focus).every((node, at) => lit[at] === node);
  return same && focus.length > 0 ? 'focus' : 'selection';
}
