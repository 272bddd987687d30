/** In place of a path: standard input for what is read, and standard output for what is written. */
export const STANDARD_STREAM = '-';
