const GAPS_TO_WAIT = 3;
const LONGEST_GAP_MS = 450;

/** Tells when nothing has moved for a while. */
export class IdleTimer {
  reached = true;
  private timer = 0;
  private disturbedAt = 0;

  constructor(private readonly onReached: () => void) {}

  /** Where frames come slowly it waits for longer, so that the gap between two is not taken for a rest. */
  disturb(milliseconds: number): void {
    const gap = performance.now() - this.disturbedAt;
    const patience = gap < LONGEST_GAP_MS ? GAPS_TO_WAIT * gap : 0;
    this.disturbedAt = performance.now();
    clearTimeout(this.timer);
    this.reached = false;
    this.timer = window.setTimeout(
      () => {
        this.reached = true;
        this.onReached();
      },
      Math.max(milliseconds, patience),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}
