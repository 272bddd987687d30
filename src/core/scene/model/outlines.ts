/** Lines through points, in the unit of the positions. */
export interface Outlines {
  /** The x and y of each point, one line after another. */
  readonly points: Float32Array;
  /** Where in `points` each line ends. */
  readonly ends: Uint32Array;
}

/** What lies behind a layer that puts nodes by latitude and longitude. */
export interface BaseMap {
  /** Closed rings, to be filled by the even-odd rule. */
  readonly land: Outlines;
  readonly borders: Outlines;
}
