import type { Column } from '../graph/columns';
import type { Positions } from '../graph/graph';
import type { IdTable } from '../graph/ids';
import type { Camera } from './model/camera';
import type { Scene } from './model/scene';

/** All that an exported web page knows. Its nodes are those on show, numbered anew. */
export interface WebPageData {
  title: string;
  caption: string;
  scene: Scene;
  positions: Positions;
  ids: IdTable;
  /** What the inspector lists and the search box looks through. */
  columns: Column[];
  /** `null` frames the graph. */
  camera: Camera | null;
  selection: number[];
  path: number[];
  focus: number[];
}

/**
 * The page holds its data in elements of this type, each deflated and in base 64. The first is `WebPageData` as JSON,
 * in which each typed array is a `BlockMark`. So no text of the user's is ever markup or code.
 */
export const BLOCK_TYPE = 'application/octet-stream';

export const BLOCK_ARRAYS = { Uint8Array, Int8Array, Uint32Array, Int32Array, Float32Array, Float64Array };

export interface BlockMark {
  $array: keyof typeof BLOCK_ARRAYS;
  /** Which of the elements holds its bytes. */
  block: number;
}
