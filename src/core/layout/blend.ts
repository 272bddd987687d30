/** Goes from one value to another in equal ratios, as the share goes from 0 to 1. */
export function blend([from, to]: readonly [number, number], share: number): number {
  return from * (to / from) ** share;
}

/** The inverse of `blend`, held between 0 and 1. */
export function shareBetween([from, to]: readonly [number, number], value: number): number {
  return Math.min(1, Math.max(0, Math.log(value / from) / Math.log(to / from)));
}
