/** What it took to bring one frame of a running pass to the screen. */
export interface FrameCost {
  bytes: number;
  fetchMs: number;
  drawMs: number;
}

/** Frames may take this share of a pass's time. The layout's threads work in step, so what delays one delays all. */
const FRAME_TIME_SHARE = 0.07;
/** The time of a fetch up to this size, and this much of a drawing's time, is waiting and not work. */
const SLIGHT_BYTES = 2 ** 20;
const DISPLAY_WAIT_MS = 17;
const LONGEST_GAP_MS = 5000;

/** How long to wait before asking for the next frame, in milliseconds. */
export function gapAfter({ bytes, fetchMs, drawMs }: FrameCost): number {
  const work = (bytes > SLIGHT_BYTES ? fetchMs : 0) + Math.max(0, drawMs - DISPLAY_WAIT_MS);
  return Math.min(LONGEST_GAP_MS, work * (1 / FRAME_TIME_SHARE - 1));
}
