import type Sigma from 'sigma';
import type { Coordinates, MouseCoords } from 'sigma/types';
import { nodeAt, nodesInside } from '../../core/scene/view/picking';
import { positionAt, radiusOf, screenX, screenY, type Projection } from '../../core/scene/view/projection';
import type { CanvasEmit, CanvasTool } from './canvas-contract';

export interface GestureHost {
  projection(): Projection | undefined;
  tool(): CanvasTool;
  canDrag(): boolean;
  isSelected(node: number): boolean;
  hover(node: number | null): void;
  drag(node: number, x: number, y: number): void;
  drop(): void;
  /** x, y pairs; empty when the gesture ends. */
  outline(points: number[]): void;
  emit: CanvasEmit;
}

interface Press {
  start: Coordinates;
  kind: CanvasTool | 'drag';
  node: number | null;
  moved: boolean;
  /** The outline so far, or where the dragged node is. */
  points: number[];
}

const CLICK_SLACK = 4;
/** Smaller nodes lie so thick that every pan would grab one, so they must be selected first. */
const LEAST_DRAG_RADIUS = 3;

/** What the pointer does besides moving the camera, which is left to sigma. */
export class Gestures {
  private press?: Press;

  constructor(
    private readonly sigma: Sigma,
    private readonly host: GestureHost,
  ) {
    const mouse = sigma.getMouseCaptor();
    // Sigma's own hover would read its picking image back after every frame, and stall the page to do so.
    mouse.removeAllListeners('mousemove');
    mouse.on('mousedown', (event) => this.begin(event));
    mouse.on('mousemovebody', (event) => this.carryOn(event));
    mouse.on('mouseup', (event) => this.end(event));
    mouse.on('mousemove', (event) => this.press || host.hover(this.nodeUnder(event)));
    mouse.on('mouseleave', () => this.press || host.hover(null));
    // Sigma takes any two quick presses for a double click, even drags far apart.
    mouse.on('doubleClick', (event) => event.preventSigmaDefault());
    sigma
      .getTouchCaptor()
      .on('tap', ({ previousTouches: [touch] }) => touch && this.click(this.nodeUnder(touch), false));
    sigma.getMouseLayer().addEventListener('dblclick', (event) => this.doubleClick(offsetOf(event)));
    sigma.getMouseLayer().addEventListener('contextmenu', (event) => {
      host.emit('menu', { node: this.nodeUnder(offsetOf(event)), clientX: event.clientX, clientY: event.clientY });
    });
  }

  private nodeUnder({ x, y }: Coordinates): number | null {
    const projection = this.host.projection();
    return projection ? nodeAt(projection, x, y) : null;
  }

  private begin({ x, y, original }: MouseCoords): void {
    if (!('button' in original) || original.button !== 0) return;
    const node = this.nodeUnder({ x, y });
    const tool = original.altKey ? 'lasso' : original.shiftKey && this.host.tool() === 'pan' ? 'box' : this.host.tool();
    const kind = tool === 'pan' && node !== null && this.grabs(node, x, y) ? 'drag' : tool;
    this.press = { start: { x, y }, kind, node, moved: false, points: [x, y] };
  }

  private grabs(node: number, x: number, y: number): boolean {
    const projection = this.host.projection();
    if (!projection || !this.host.canDrag()) return false;
    const radius = radiusOf(projection, node);
    const distance = Math.hypot(screenX(projection, node) - x, screenY(projection, node) - y);
    return this.host.isSelected(node) || (radius >= LEAST_DRAG_RADIUS && distance <= radius + 1);
  }

  private carryOn(event: MouseCoords): void {
    const { press, host } = this;
    const projection = host.projection();
    if (!press || !projection) return;
    const { x, y } = event;
    press.moved ||= Math.hypot(x - press.start.x, y - press.start.y) > CLICK_SLACK;
    if (press.kind !== 'pan' || !press.moved) event.preventSigmaDefault();
    if (!press.moved) return;
    if (press.kind === 'drag' && press.node !== null) {
      press.points = positionAt(projection, x, y);
      host.hover(press.node);
      return host.drag(press.node, press.points[0], press.points[1]);
    }
    host.hover(null);
    if (press.kind === 'pan') return;
    if (press.kind === 'lasso') press.points.push(x, y);
    else press.points = [press.start.x, press.start.y, x, press.start.y, x, y, press.start.x, y];
    host.outline(press.points);
  }

  private end({ original }: MouseCoords): void {
    const { press, host } = this;
    const projection = host.projection();
    this.press = undefined;
    if (!press) return;
    const command = original.ctrlKey || original.metaKey;
    if (!press.moved) return this.click(press.node, command || original.shiftKey);
    if (press.kind === 'drag' && press.node !== null) {
      host.drop();
      host.emit('move', press.node, press.points[0], press.points[1]);
    } else if (press.kind !== 'pan') {
      host.outline([]);
      const adds = command || (original.shiftKey && host.tool() !== 'pan');
      if (projection) host.emit('select', nodesInside(projection, press.points), adds ? 'add' : 'replace');
    }
  }

  private click(node: number | null, toggles: boolean): void {
    if (node !== null) this.host.emit('select', Uint32Array.of(node), toggles ? 'toggle' : 'replace');
    else if (!toggles) this.host.emit('select', new Uint32Array(), 'replace');
  }

  private doubleClick(point: Coordinates): void {
    const node = this.nodeUnder(point);
    if (node !== null) return this.host.emit('activate', node);
    const camera = this.sigma.getCamera();
    void camera.animate(this.sigma.getViewportZoomedState(point, camera.getBoundedRatio(camera.ratio / 2)));
  }
}

function offsetOf({ offsetX, offsetY }: MouseEvent): Coordinates {
  return { x: offsetX, y: offsetY };
}
