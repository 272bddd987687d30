import type Sigma from 'sigma';
import { NO_NODES, markedOf } from '../../core/scene/compose/emphasis';
import type { Marker } from '../../core/scene/compose/markers';
import type { Camera, Viewport } from '../../core/scene/model/camera';
import type { Drawing } from '../../core/scene/view/drawing';
import { frameFocus, frameNodes, isLost } from '../../core/scene/view/framing';
import { project } from '../../core/scene/view/projection';
import { roomsOf } from '../../core/scene/view/rooms';
import { viewOf, type View } from '../../core/scene/view/view';
import { CameraController, sameCamera } from './camera-controller';
import type { CanvasEmit, CanvasHandle, CanvasProps, PictureState, ShownView } from './canvas-contract';
import { Composition } from './composition';
import { createSigma } from './create-sigma';
import { FocusPreview } from './focus-preview';
import { Gestures } from './gestures';
import { Ground } from './ground';
import { HomeFrame } from './home-frame';
import { LiveFrames } from './live-frames';
import { placeMarkers } from './markers';
import { GraphLayer } from './webgl/graph-layer';
import { NodeMotion } from './node-motion';
import { Overlay } from './overlay';
import { IdleTimer } from './idle-timer';
import { zoomByWheel } from './wheel-zoom';

export interface CanvasListener {
  emit: CanvasEmit;
  onState(state: PictureState): void;
  /** How many far nodes the framing of the bulk leaves out of view. */
  onOutside(count: number): void;
}

const REST_MS = { afterMove: 160, afterLiveFrame: 10_000 };
/** With more nodes and edges than this, a drag moves only the lit node until it is dropped, and a focus is previewed. */
const QUICK_TO_REDRAW = 30_000;

function isQuickToRedraw({ scene }: Drawing): boolean {
  return scene.nodes.order.length + scene.edges.total <= QUICK_TO_REDRAW;
}

function isSeenAlike(view: View, camera: Camera, { width, height }: Viewport): boolean {
  return view.width === width && view.height === height && sameCamera(view.camera, camera);
}

/** Turns the canvas's props into frames, on sigma's render loop. */
export class CanvasController implements CanvasHandle {
  private readonly sigma: Sigma;
  private readonly cameras: CameraController;
  private readonly ground: Ground;
  private readonly overlay: Overlay;
  private readonly home = new HomeFrame();
  private readonly motion = new NodeMotion();
  private readonly composition: Composition;
  private readonly idle = new IdleTimer(() => this.requestFrame());
  private readonly liveFrames = new LiveFrames(() => this.requestFrame());
  private readonly preview = new FocusPreview(this.motion, () => this.requestFrame());
  private graphLayer?: GraphLayer;
  private seen?: { drawing: Drawing; focus: CanvasProps['focus']; view: View };
  /** The graph as it was when a drag began. */
  private frozen?: View;
  private pointed: number | null = null;
  private hovered = NO_NODES;
  private outline: number[] = [];
  private markers: Marker[] = [];
  private pixelRatio = devicePixelRatio;
  private wasLive = false;
  private wasWorking = false;
  private outside = 0;
  /** Whether this frame goes without labels. */
  private bare = false;

  constructor(
    container: HTMLElement,
    private readonly props: CanvasProps,
    private readonly listener: CanvasListener,
  ) {
    const sigma = (this.sigma = createSigma(container));
    this.composition = new Composition(props, () => this.requestFrame());
    this.ground = new Ground(sigma);
    this.overlay = new Overlay(sigma, () => this.requestFrame());
    this.cameras = new CameraController(sigma, (camera) => {
      if (!this.frozen) this.point(null);
      listener.emit('update:camera', camera);
    });
    const host = {
      stack: () => this.composition.stack,
      resting: () => this.idle.reached,
      requestFrame: () => this.requestFrame(),
    };
    sigma.addCustomLayerProgram('graph', 'edges', (gl) => (this.graphLayer = new GraphLayer(gl, host)));
    sigma.on('beforeRender', () => this.prepareFrame());
    sigma.on('afterRender', () => this.finishFrame());
    sigma.on('webglContextLost', () => listener.onState('lost'));
    this.bindGestures();
    zoomByWheel(sigma);
  }

  /** To be called when the positions have changed. A live frame that comes too soon waits its turn. */
  requestPositions(): void {
    if (this.props.live) this.liveFrames.request();
    else this.requestFrame();
  }

  /** To be called when another prop or the size has changed. */
  requestFrame(): void {
    this.sigma.scheduleRender();
  }

  /** Takes up the `camera` prop, unless it only echoes our own move. */
  followCameraProp(): void {
    const { camera } = this.props;
    if (camera && !sameCamera(camera, this.cameras.camera)) this.cameras.jumpTo(camera);
    else if (!camera && !this.cameras.following) this.fit();
  }

  fit(): void {
    this.home.withOutliers = this.outside > 0;
    if (this.motion.drawing) this.cameras.flyTo(this.whole(this.motion.drawing), true);
    else this.cameras.following = true;
    this.listener.emit('update:camera', null);
  }

  zoomBy(factor: number): void {
    const { x, y, span } = this.cameras.destination;
    this.cameras.flyTo({ x, y, span: span / factor });
  }

  /** By shares of the view's shorter side. */
  panBy(right: number, up: number): void {
    const { x, y, span } = this.cameras.destination;
    this.cameras.flyTo({ x: x + right * span, y: y + up * span, span });
  }

  flyTo(nodes: ArrayLike<number>): void {
    this.takePositions();
    const drawing = this.motion.arrival;
    const focused = nodes.length === this.props.focus?.length && nodes[0] === this.props.focus[0];
    if (!drawing) return;
    const framed = focused ? this.composition.gathered(drawing.scene) : nodes;
    this.cameras.flyTo((focused ? frameFocus : frameNodes)(drawing, framed, this.viewport, this.props.coveredCorner));
  }

  async previewFocus(node: number, pass: () => Promise<void>): Promise<void> {
    const { drawing } = this.motion;
    const lit = drawing && !isQuickToRedraw(drawing) && this.composition.litAround(drawing.scene, [node]);
    if (!lit || this.props.live || this.props.focus || this.motion.gliding) return pass();
    return this.preview.show({ positions: drawing.positions, node, lit, pinned: this.props.pinned ?? NO_NODES }, pass);
  }

  drawMs(): number {
    return this.graphLayer?.lastDuration ?? 0;
  }

  view(): ShownView | undefined {
    if (!this.seen) return undefined;
    const { selection = NO_NODES, path = NO_NODES, focus = NO_NODES } = this.props;
    const { camera, width, height } = this.seen.view;
    // A picture has no pointer in it. The next frame brings the hover back.
    this.composition.compose({ view: this.seen.view, backdrop: this.seen.view }, NO_NODES);
    this.composition.label(this.overlay.measure, true);
    const emphasis = { selection: Array.from(selection), path: Array.from(path), focus: Array.from(focus) };
    return { camera, viewport: { width, height }, emphasis, labels: this.composition.labels };
  }

  dispose(): void {
    this.liveFrames.dispose();
    this.idle.dispose();
    this.overlay.dispose();
    this.sigma.kill();
  }

  private get viewport(): Viewport {
    return this.sigma.getDimensions();
  }

  /** Whether a pass needs the processor. */
  private get working(): boolean {
    return this.props.live === true && !this.props.paused;
  }

  private whole(drawing: Drawing): Camera {
    return this.home.cameraFor(drawing, this.viewport, this.props.coveredCorner);
  }

  private bindGestures(): void {
    new Gestures(this.sigma, {
      emit: this.listener.emit,
      projection: () => this.seen?.view,
      tool: () => this.props.tool ?? 'pan',
      canDrag: () => !this.props.live && !this.motion.gliding,
      isSelected: (node) => markedOf(this.props).includes(node),
      hover: (node) => this.point(node),
      drag: (node, x, y) => {
        this.frozen ??= this.seen?.view;
        if (this.cameras.following) this.cameras.stopFollowing();
        this.motion.place([{ node, x, y }]);
        this.requestFrame();
      },
      drop: () => {
        this.frozen = undefined;
        this.requestFrame();
      },
      outline: (points) => {
        this.outline = points;
        this.requestFrame();
      },
    });
  }

  private point(node: number | null): void {
    if (node === this.pointed) return;
    this.pointed = node;
    this.sigma.getMouseLayer().style.cursor = node === null ? '' : 'pointer';
    this.listener.emit('hover', node);
    this.requestFrame();
  }

  private prepareFrame(): void {
    this.fitToScreen();
    this.takePositions();
    this.motion.advance();
    const view = this.currentView();
    const hovered = this.pointed ?? this.props.hovered ?? undefined;
    if (hovered !== this.hovered[0]) this.hovered = hovered === undefined ? NO_NODES : [hovered];
    this.composition.compose(view && { view, backdrop: this.backdropFor(view) }, this.hovered);
    // Under software WebGL, the layer of labels takes a third of a frame.
    this.bare =
      !this.idle.reached && this.graphLayer?.strained === true && this.hovered.length + this.outline.length === 0;
    if (!this.bare) this.composition.label(this.overlay.measure, this.idle.reached);
    this.markers = this.composition.markers(!this.bare);
    placeMarkers(this.sigma, this.cameras, view, this.markers);
  }

  /** Sigma follows the size by itself, but not the pixel ratio. */
  private fitToScreen(): void {
    const changed = this.pixelRatio !== devicePixelRatio;
    this.pixelRatio = devicePixelRatio;
    this.sigma.resize(changed);
    if (changed) this.seen = undefined;
  }

  /** A large graph stays as it was while a node is dragged and, on a slow device, while a focus gathers its neighbours. */
  private backdropFor(view: View): View {
    if (isQuickToRedraw(view)) return view;
    const { live, focus } = this.props;
    const last = this.composition.stack[0].view;
    const moving = live || this.motion.gliding || this.cameras.flying;
    const gathering = (this.preview.showing || (moving && focus)) && this.graphLayer?.slow;
    if (this.frozen || !gathering || last?.scene !== view.scene || last.positions === view.positions)
      return this.frozen ?? view;
    return isSeenAlike(last, view.camera, view) ? last : viewOf(project(last, view.camera, view));
  }

  private takePositions(): void {
    const { scene, positions, live = false, camera } = this.props;
    const { motion, cameras, wasLive } = this;
    const before = motion.arrival;
    const now = performance.now();
    this.wasLive = live;
    if (this.wasWorking && !this.working) this.idle.disturb(REST_MS.afterMove);
    this.wasWorking = this.working;
    if (live && before?.scene === scene && !this.liveFrames.due) return;
    motion.show(scene, positions, !live && !wasLive);
    const { arrival } = motion;
    if (!arrival || arrival === before) return;
    this.liveFrames.taken(now, this.drawMs());
    if (before?.positions.length !== arrival.positions.length) {
      this.point(null);
      this.home.withOutliers = false;
      if (camera) cameras.jumpTo(camera, this.whole(arrival));
    } else if (!cameras.following && !isLost(before, cameras.camera) && isLost(arrival, cameras.camera)) this.fit();
  }

  private currentView(): View | undefined {
    const { drawing } = this.motion;
    if (!drawing) return (this.seen = undefined);
    const { viewport, cameras, seen } = this;
    cameras.advance(() => this.whole(drawing));
    const { focus } = this.props;
    const same = seen?.drawing === drawing && seen.focus === focus;
    if (same && isSeenAlike(seen.view, cameras.camera, viewport)) return seen.view;
    this.idle.disturb(this.working ? REST_MS.afterLiveFrame : REST_MS.afterMove);
    const rooms = same
      ? seen.view.rooms
      : roomsOf(drawing, focus ?? NO_NODES, this.composition.gathered(drawing.scene));
    this.seen = { drawing, focus, view: viewOf(project({ ...drawing, rooms }, cameras.camera, viewport)) };
    return this.seen.view;
  }

  private finishFrame(): void {
    const { seen, cameras, motion } = this;
    this.ground.paint(seen?.view);
    this.overlay.paint(
      this.bare ? undefined : seen?.view,
      this.composition.labels,
      this.markers,
      this.props.pinned ?? NO_NODES,
      this.outline,
    );
    const moving = cameras.flying || motion.gliding;
    if (seen && moving) this.requestFrame();
    const atHome = seen && cameras.following && !moving && !this.props.live;
    this.outside = atHome ? this.home.countOutside(seen.view) : 0;
    this.listener.onOutside(this.outside);
    const complete = !moving && this.idle.reached && this.graphLayer?.complete;
    this.listener.onState(!seen ? 'empty' : complete ? 'complete' : 'draft');
  }
}
