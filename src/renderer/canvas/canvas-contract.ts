import type { Positions } from '../../core/graph/graph';
import type { Label, Rect } from '../../core/scene/labels/label';
import type { Camera, Viewport } from '../../core/scene/model/camera';
import type { Scene } from '../../core/scene/model/scene';

/** What dragging the background does. Whatever the tool, Shift drags a box and Alt a lasso. */
export type CanvasTool = 'pan' | 'box' | 'lasso';

export type SelectionMode = 'replace' | 'add' | 'toggle';

/** Arrays are compared by identity and never changed, so keep them in shallow refs. */
export interface CanvasProps {
  scene: Scene | null;
  /** New positions for the same nodes are animated to. Nothing is drawn while they do not fit the scene. */
  positions: Positions | null;
  /** While a pass runs, frames are drawn from a sample so that the processor is left to the pass. */
  live?: boolean;
  /** Whether that pass is paused, which frees the processor to fill the picture in. */
  paused?: boolean;
  /** `null` keeps the graph framed. Two canvases that share one are linked. */
  camera?: Camera | null;
  selection?: ArrayLike<number>;
  /** A node to light as if the pointer were on it. */
  hovered?: number | null;
  /** Nodes in order along a path. */
  path?: ArrayLike<number>;
  pinned?: ArrayLike<number>;
  /** Nodes around which their neighbours have gathered. They are lit for as long as nothing else is. */
  focus?: ArrayLike<number>;
  tool?: CanvasTool;
  /** The size of the bottom left corner that something covers, such as a legend. Framing keeps the graph out of it. */
  coveredCorner?: Viewport;
  /** Where controls lie over the canvas. Labels keep out from under them. */
  covered?: () => Rect[];
  /** Asked for a lit node's neighbours when the scene holds only a sample of the edges. */
  neighboursOf?: (node: number) => Promise<ArrayLike<number>>;
}

export interface CanvasEvents {
  'update:camera': [camera: Camera | null];
  /** The size of the canvas, which the minimap needs. */
  resize: [viewport: Viewport];
  hover: [node: number | null];
  /** A click, box or lasso. A click on the background replaces the selection with nothing. */
  select: [nodes: Uint32Array, mode: SelectionMode];
  /** A double click on a node. */
  activate: [node: number];
  /** A node was dragged and dropped. It stays there until new positions arrive. */
  move: [node: number, x: number, y: number];
  /** Comes just before the browser's own `contextmenu` event bubbles out of the canvas. */
  menu: [request: { node: number | null; clientX: number; clientY: number }];
}

export type CanvasEmit = <Name extends keyof CanvasEvents>(name: Name, ...details: CanvasEvents[Name]) => void;

/** A draft is still moving or being filled in. The canvas's `data-picture` attribute says which it is. */
export type PictureState = 'empty' | 'draft' | 'complete' | 'lost' | 'unsupported';

/** What a canvas shows, as plain data from which an export draws the same. */
export interface ShownView {
  camera: Camera;
  viewport: Viewport;
  emphasis: { selection: number[]; path: number[]; focus: number[] };
  labels: Label[];
}

export interface CanvasHandle {
  /** Frames the bulk of the graph, and keeps it framed. If that is framed already, it takes in the far nodes too. */
  fit(): void;
  /** A factor above 1 moves closer. */
  zoomBy(factor: number): void;
  /** Frames the nodes; a single node is shown with its surroundings. */
  flyTo(nodes: ArrayLike<number>): void;
  /**
   * Runs a focus's pass. In a large graph, where that takes a while to answer, the lit neighbours of the node take their
   * seats at once. They go back if the pass ends without new positions.
   */
  previewFocus(node: number, pass: () => Promise<void>): Promise<void>;
  /** How long the last frame or slice took to draw, in milliseconds. */
  drawMs(): number;
  view(): ShownView | undefined;
}
