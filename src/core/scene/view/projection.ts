import { scaleOf, type Camera, type Viewport } from '../model/camera';
import { FURTHEST_REACH } from '../model/shapes';
import { LARGEST_RADIUS, typicalRadius, type Drawing } from './drawing';

/** A drawing seen through a camera. All lengths are CSS pixels from the top left corner, with y pointing down. */
export interface Projection extends Drawing, Viewport {
  readonly camera: Camera;
  readonly scale: number;
  /** Where the origin of the positions falls. */
  readonly originX: number;
  readonly originY: number;
  /** Of a node of size 1. */
  readonly radius: number;
  readonly leastRadius: number;
  /** Of an edge of width 1. */
  readonly lineWidth: number;
}

const LINE_WIDTH = { perRadius: 0.22, least: 0.85, most: 1.5 };
/** A rim starts at a radius, and grows with it to one pixel. */
export const RIM = { from: 2, growth: 0.35 };
/** Lack of room makes no node's radius smaller than this. */
const LEAST_ROOM = 3;

export function project(drawing: Drawing, camera: Camera, { width, height }: Viewport): Projection {
  const { scene, positions, bounds, bulk, spacing, edgeLengths, rooms } = drawing;
  const scale = scaleOf(camera, { width, height });
  const radius = typicalRadius(drawing, scale);
  return {
    scene,
    positions,
    bounds,
    bulk,
    spacing,
    edgeLengths,
    rooms,
    camera,
    width,
    height,
    scale,
    originX: width / 2 - camera.x * scale,
    originY: height / 2 + camera.y * scale,
    radius,
    leastRadius: 0,
    lineWidth: Math.min(LINE_WIDTH.most, Math.max(LINE_WIDTH.least, LINE_WIDTH.perRadius * radius)),
  };
}

export function screenX({ positions, originX, scale }: Projection, node: number): number {
  return originX + positions[2 * node] * scale;
}

export function screenY({ positions, originY, scale }: Projection, node: number): number {
  return originY - positions[2 * node + 1] * scale;
}

export function positionAt({ originX, originY, scale }: Projection, x: number, y: number): [number, number] {
  return [(x - originX) / scale, (originY - y) / scale];
}

export function radiusOf(projection: Projection, node: number): number {
  const radius = freeRadiusOf(projection, node);
  const room = radius > LEAST_ROOM ? projection.rooms?.get(node) : undefined;
  return room === undefined ? radius : Math.min(radius, Math.max(LEAST_ROOM, room * projection.scale));
}

function freeRadiusOf({ scene, radius, leastRadius }: Projection, node: number): number {
  return Math.min(LARGEST_RADIUS, Math.max(leastRadius, radius * scene.nodes.sizes[node]));
}

/** No node reaches further from its centre. */
export function furthestReach(projection: Projection): number {
  const { order, shapes } = projection.scene.nodes;
  return freeRadiusOf(projection, order[0]) * (shapes ? FURTHEST_REACH : 1);
}

export function shapeOf({ scene }: Projection, node: number): number {
  return scene.nodes.shapes?.[node] ?? 0;
}

/** The width of the band inside a node's outline that sets it off from the nodes below. */
export function rimOf(radius: number): number {
  return Math.min(1, Math.max(0, RIM.growth * (radius - RIM.from)));
}

export function isInView(projection: Projection, node: number): boolean {
  const x = screenX(projection, node);
  const y = screenY(projection, node);
  return x >= 0 && x <= projection.width && y >= 0 && y <= projection.height;
}
