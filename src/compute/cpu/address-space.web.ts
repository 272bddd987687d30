// A page has no limit on its address space that it could read.
import { MOST_PAGES, PAGE } from './heap';

export const NO_GUARD_PAGES = '';

export function addressSpaceLimit(): number {
  return Infinity;
}

export function mostHeapBytes(): number {
  return PAGE * MOST_PAGES;
}
