/** With more foci than this, their neighbourhoods are the whole picture. */
export const MOST_FOCI = 200;
