/** How long work talks to whoever asked for it. */
export interface Monitor {
  /**
   * Reports the share of the whole job that is done, from 0 to 1. Call it every few tens of milliseconds: it is also
   * where a paused job waits, and where a stopped one throws `Cancelled`.
   */
  progress(phase: string, fraction: number): void;
  /** Something that the user should know, as a sentence. */
  notice(text: string): void;
}

export const unmonitored: Monitor = { progress: () => {}, notice: () => {} };

/** A monitor for the step that takes the stretch of its parent's progress between `from` and `to`. */
export function portion(parent: Monitor, from: number, to: number): Monitor {
  return {
    progress: (phase, fraction) => parent.progress(phase, from + (to - from) * fraction),
    notice: (text) => parent.notice(text),
  };
}
