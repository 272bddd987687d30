import { seatsInPicture } from '../../core/layout/focus/seats';
import type { Positions } from '../../core/graph/graph';
import type { NodeMotion } from './node-motion';

export interface PreviewedFocus {
  positions: Positions;
  node: number;
  /** The nodes that light up with it. */
  lit: Iterable<number>;
  pinned: ArrayLike<number>;
}

/** Shows a node's neighbours in their seats while the pass that will put them there is on its way. */
export class FocusPreview {
  showing = false;

  constructor(
    private readonly motion: NodeMotion,
    private readonly requestFrame: () => void,
  ) {}

  async show({ positions, node, lit, pinned }: PreviewedFocus, pass: () => Promise<void>): Promise<void> {
    const staying = new Set(Array.from(pinned));
    const neighbours = [...lit].filter((other) => other !== node);
    this.motion.place(seatsInPicture(positions, node, neighbours).filter((seat) => !staying.has(seat.node)));
    this.showing = true;
    this.requestFrame();
    try {
      // The pass and the panels that tell of it would hold up this frame, so they wait until the next one is over.
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve))));
      await pass();
    } finally {
      this.showing = false;
      this.motion.putBack();
      this.requestFrame();
    }
  }
}
