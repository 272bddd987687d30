/** Live frames are at least this many times their own cost apart, so that input gets its turn. */
const SPACING = 3;
const LONGEST_GAP_MS = 2000;

/** Keeps the frames of a running pass apart. */
export class LiveFrames {
  private next = 0;
  private timer = 0;

  constructor(private readonly requestFrame: () => void) {}

  get due(): boolean {
    return performance.now() >= this.next;
  }

  /** Asks for a frame at once, or for when the next is due. */
  request(): void {
    if (this.due) return this.requestFrame();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(this.requestFrame, this.next - performance.now());
  }

  /** To be called when positions that came at `start` are taken up, with the time that a frame takes to draw. */
  taken(start: number, drawMs: number): void {
    this.next = start + Math.min(LONGEST_GAP_MS, SPACING * drawMs);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}
