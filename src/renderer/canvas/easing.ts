import { easings } from 'sigma/utils';

/** How far an animation has come, eased, from 0 to 1. It is over at once for those who asked for less motion. */
export function progressSince(start: number, duration: number): number {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return 1;
  return easings.quadraticInOut(Math.min(1, (performance.now() - start) / duration));
}
