import { interpolateZoom } from 'd3-interpolate';
import type Sigma from 'sigma';
import type { Camera } from '../../core/scene/model/camera';
import { progressSince } from './easing';

const FLIGHT_MS = { least: 250, most: 900 };

interface Flight {
  to: Camera;
  at(progress: number): [number, number, number];
  start: number;
  duration: number;
}

/** Sigma's camera, in the unit of the positions. */
export class CameraController {
  /** Whether the whole graph is kept framed, as it is until the user moves. */
  following = true;
  /** What sigma's unit square stands for. It is kept near the graph, since sigma computes in single precision. */
  private home: Camera = { x: 0, y: 0, span: 1 };
  private flight?: Flight;
  private steering = false;

  /** `onMove` hears of every move but those that `jumpTo` and following make. */
  constructor(
    private readonly sigma: Sigma,
    private readonly onMove: (camera: Camera) => void,
  ) {
    sigma.getCamera().on('updated', () => {
      if (!this.steering) this.stopFollowing();
    });
  }

  get camera(): Camera {
    const { x, y, ratio } = this.sigma.getCamera();
    const { home } = this;
    return { x: home.x + (x - 0.5) * home.span, y: home.y + (y - 0.5) * home.span, span: ratio * home.span };
  }

  /** Where the camera is, or is on its way to. */
  get destination(): Camera {
    return this.flight?.to ?? this.camera;
  }

  get flying(): boolean {
    return this.flight !== undefined;
  }

  toSigma(x: number, y: number): { x: number; y: number } {
    return { x: 0.5 + (x - this.home.x) / this.home.span, y: 0.5 + (y - this.home.y) / this.home.span };
  }

  /** Stops following and flying, and stays where it is. */
  stopFollowing(): void {
    this.following = false;
    this.flight = undefined;
    this.onMove(this.camera);
  }

  jumpTo(camera: Camera, home = this.home): void {
    this.sigma.getCamera().cancelAnimation();
    this.following = false;
    this.flight = undefined;
    this.home = home;
    this.steer(camera);
  }

  /** By van Wijk and Nuij's path, which backs away on a long journey. */
  flyTo(to: Camera, thenFollow = false): void {
    this.sigma.getCamera().cancelAnimation();
    const from = this.camera;
    const at = interpolateZoom([from.x, from.y, from.span], [to.x, to.y, to.span]);
    const duration = Math.min(FLIGHT_MS.most, Math.max(FLIGHT_MS.least, Math.abs(at.duration) / 3 || 0));
    this.flight = { to, at, start: performance.now(), duration };
    this.following = thenFollow;
    this.sigma.scheduleRender();
  }

  /** Moves on by one frame. `whole` gives the camera that frames the graph. */
  advance(whole: () => Camera): void {
    if (this.flight) return this.fly(this.flight);
    if (!this.following) return;
    this.home = whole();
    this.steer(this.home);
  }

  private fly({ to, at, start, duration }: Flight): void {
    const progress = progressSince(start, duration);
    const [x, y, span] = at(progress);
    if (progress === 1) this.flight = undefined;
    this.steer(progress === 1 || !Number.isFinite(x + y + span) ? to : { x, y, span });
    if (!this.following) this.onMove(this.camera);
  }

  private steer({ x, y, span }: Camera): void {
    this.steering = true;
    this.sigma.getCamera().setState({ ...this.toSigma(x, y), ratio: span / this.home.span });
    this.steering = false;
  }
}

export function sameCamera(a: Camera, b: Camera): boolean {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.span - b.span) <= 1e-7 * a.span;
}
