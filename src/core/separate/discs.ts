/** Nodes as discs that are being moved apart. */
export interface Discs {
  /** The x and y of each. */
  readonly centres: Float64Array;
  /** In the unit of the centres, in which a typical radius is 1. */
  readonly radii: Float64Array;
  readonly pinned?: Uint8Array;
}
