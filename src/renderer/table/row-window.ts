import { useElementSize, useEventListener } from '@vueuse/core';
import { computed, ref, type ComputedRef, type Ref } from 'vue';
import { ROW_HEIGHT, scrollScale } from './scroll-scale';

export interface RowWindow {
  /** The row at the top of the view, with a fraction for the part that is scrolled away. */
  top: ComputedRef<number>;
  /** The height of the view below the header, in pixels. */
  height: ComputedRef<number>;
  travel: ComputedRef<number>;
  scrollTo(row: number): void;
  /** Scrolls as little as shows the row. */
  reveal(row: number): void;
}

/**
 * Which rows are in view under a header one row high. Hand-written, since @tanstack/vue-virtual keeps a measurement
 * for every row and needs an element as tall as them all.
 */
export function useRowWindow(scroller: Readonly<Ref<HTMLElement | null>>, rowCount: () => number): RowWindow {
  const size = useElementSize(scroller);
  const wanted = ref(0);
  const height = computed(() => Math.max(0, size.height.value - ROW_HEIGHT));
  const scale = computed(() => scrollScale(rowCount(), height.value));
  const top = computed(() => Math.min(wanted.value, scale.value.lastTop));
  let scrolledTo = 0;

  function scrollTo(row: number): void {
    wanted.value = Math.max(0, Math.min(row, scale.value.lastTop));
    scroller.value?.scrollTo({ top: wanted.value * scale.value.pixelsPerRow });
    scrolledTo = scroller.value?.scrollTop ?? 0;
  }

  function reveal(row: number): void {
    scrollTo(Math.min(row, Math.max(top.value, row + 1 - height.value / ROW_HEIGHT)));
  }

  /** The scroll bar is coarser than `wanted`, so the echo of `scrollTo` is passed over. */
  function follow(): void {
    const { scrollTop = 0 } = scroller.value ?? {};
    if (scrollTop === scrolledTo) return;
    scrolledTo = scrollTop;
    wanted.value = scrollTop >= scale.value.travel - 1 ? scale.value.lastTop : scrollTop / scale.value.pixelsPerRow;
  }

  /** In a long table the browser's own wheel step would skip rows. */
  function wheel(event: WheelEvent): void {
    if (scale.value.pixelsPerRow === ROW_HEIGHT || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      return;
    event.preventDefault();
    scrollTo(top.value + event.deltaY / ROW_HEIGHT);
  }

  useEventListener(scroller, 'scroll', follow, { passive: true });
  useEventListener(scroller, 'wheel', wheel, { passive: false });
  return { top, height, travel: computed(() => scale.value.travel), scrollTo, reveal };
}
