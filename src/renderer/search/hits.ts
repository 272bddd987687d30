/** How many hits the search box lists. */
export const MOST_HITS = 10;
/** With more matches than this, it does not offer to select them all. */
export const MOST_SELECTED = 10_000;
