export const ROW_HEIGHT = 26;

/** Browsers cap an element's height at about 2²⁵ device pixels, which is a million rows or fewer. This stays well below. */
const LONGEST_TRAVEL = 4_000_000;

export interface ScrollScale {
  /** The furthest that the top of the view can be, in rows. */
  lastTop: number;
  /** How far the scroll bar can go, in pixels. */
  travel: number;
  pixelsPerRow: number;
}

/** How the scroll bar maps onto rows. In a long table one of its pixels stands for several of the rows' own. */
export function scrollScale(rowCount: number, viewHeight: number): ScrollScale {
  const lastTop = Math.max(0, rowCount - viewHeight / ROW_HEIGHT);
  const pixelsPerRow = Math.min(ROW_HEIGHT, LONGEST_TRAVEL / lastTop);
  return { lastTop, travel: lastTop * pixelsPerRow, pixelsPerRow };
}
