import { computed, shallowRef, type ComputedRef } from 'vue';

export interface Draft<T> {
  current: ComputedRef<T>;
  /** A step of undo of its own. */
  set(value: T): Promise<void>;
  /** Part of a gesture, which is one step of undo up to `release`. */
  drag(value: T): Promise<void>;
  release(): void;
}

let gestures = 0;

/** The time keeps a reloaded page from carrying on an earlier page's gesture. */
function newGesture(): string {
  return `${performance.timeOrigin}-${++gestures}`;
}

/** A value that the workspace owns and a control edits. Edits show at once, and only the newest waits to be sent. */
export function useDraft<T>(saved: () => T, save: (value: T, gesture: string) => Promise<unknown>): Draft<T> {
  const unsent = shallowRef<{ value: T; gesture: string } | null>(null);
  let dragging = newGesture();

  async function edit(value: T, gesture: string): Promise<void> {
    const sending = unsent.value !== null;
    unsent.value = { value, gesture };
    if (sending) return;
    try {
      for (let sent = null; sent !== unsent.value;) {
        sent = unsent.value;
        await save(sent.value, sent.gesture);
      }
    } finally {
      unsent.value = null;
    }
  }

  return {
    current: computed(() => (unsent.value ? unsent.value.value : saved())),
    set: (value) => edit(value, newGesture()),
    drag: (value) => edit(value, dragging),
    release: () => void (dragging = newGesture()),
  };
}
