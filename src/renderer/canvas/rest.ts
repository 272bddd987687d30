/** Tells when nothing has moved for a while. */
export class Rest {
  reached = true;
  private timer = 0;

  constructor(private readonly onReached: () => void) {}

  disturb(milliseconds: number): void {
    clearTimeout(this.timer);
    this.reached = false;
    this.timer = window.setTimeout(() => {
      this.reached = true;
      this.onReached();
    }, milliseconds);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}
