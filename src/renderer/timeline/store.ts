import { promiseTimeout, until } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { periodsFor } from '../../core/time/calendar';
import type { TimeSpan } from '../../core/time/time-window';
import { formatOfTimeline, timelineChoices } from '../../core/time/timings';
import { workspace } from '../connection';
import { replaced, type FilterOf } from '../state/filter-picking';
import { useFilters } from '../state/filters';
import { useScene } from '../state/scene';
import { allColumns } from '../state/timings';
import { useAnswer } from '../sync/answer';
import { onNewGraph } from '../sync/graph';
import { periodAt, stepped, usualPeriod } from './window-moves';

/** How long play stays on a frame, at most and at least, and how long all frames should take between those. */
const FRAME_MS = { most: 1000, least: 120, all: 30_000 };
/** A picture that has not come by then, as when it failed, is not waited for. */
const PICTURE_WAIT_MS = 5000;

export const useTimeline = defineStore('timeline', () => {
  const { state, call } = workspace;
  const filters = useFilters();
  const picture = useScene();
  const chosenLabel = ref<string>();
  const chosenPeriod = ref<string>();
  /** Whether a step leaves the window's start where it is. */
  const accumulates = ref(false);
  const playing = shallowRef<object | null>(null);
  /** Where the user has the window, while the picture catches up. */
  const wanted = shallowRef<TimeSpan | null>(null);
  let sending: Promise<void> | undefined;

  const isPlaying = computed(() => playing.value !== null);
  const filter = computed(() => filters.current.find((each): each is FilterOf<'time'> => each.kind === 'time'));
  const span = computed(() => wanted.value ?? (filter.value?.enabled ? filter.value : null));
  const choices = computed(() => timelineChoices(allColumns()));
  const choice = computed(() => {
    const keyOf = ({ nodes, edges }: Pick<FilterOf<'time'>, 'nodes' | 'edges'>): string =>
      JSON.stringify([nodes, edges]);
    const inUse = filter.value && choices.value.find((each) => keyOf(each) === keyOf(filter.value ?? {}));
    return inUse ?? choices.value.find(({ label }) => label === chosenLabel.value) ?? choices.value.at(0);
  });
  const timing = computed(() => choice.value && { nodes: choice.value.nodes, edges: choice.value.edges });
  const format = computed(() => (timing.value && formatOfTimeline(allColumns(), timing.value)) ?? 'date');
  // Not by `dataRevision`, which every move of the window changes.
  const counts = useAnswer(
    () =>
      timing.value
        ? {
            timing: timing.value,
            graph: state.graph?.revision,
            others: state.filters.filter(({ kind }) => kind !== 'time'),
          }
        : null,
    (question) => call.timeline(question.timing),
  );
  const periods = computed(() => {
    const { first = 0, last = 0, grain = 0 } = counts.value ?? {};
    return periodsFor(format.value, first, last, grain);
  });
  const period = computed(
    () =>
      periods.value.find(({ name }) => name === chosenPeriod.value) ??
      usualPeriod(periods.value, counts.value?.first ?? 0, counts.value?.last ?? 0),
  );

  function isWithin({ from, to }: TimeSpan): boolean {
    return counts.value !== null && from <= counts.value.last && to > counts.value.first;
  }

  /** The picture of each position is waited for, and then only the newest is sent, so that a drag is seen to move. */
  async function send(): Promise<void> {
    try {
      for (let sent = null; wanted.value && wanted.value !== sent;) {
        const { from, to } = (sent = wanted.value);
        await filters.drag(
          replaced(filters.current, filter.value, { kind: 'time', enabled: true, ...timing.value, from, to }),
        );
        await until(() => picture.isCurrent).toBe(true, { timeout: PICTURE_WAIT_MS });
      }
    } finally {
      wanted.value = null;
      sending = undefined;
    }
  }

  /** Part of a gesture, which is one step of undo up to `release`. */
  function move(to: TimeSpan): Promise<void> {
    wanted.value = to;
    return (sending ??= send());
  }

  async function release(): Promise<void> {
    await sending;
    filters.release();
  }

  async function show(to: TimeSpan): Promise<void> {
    playing.value = null;
    await move(to);
    await release();
  }

  async function clear(): Promise<void> {
    playing.value = wanted.value = null;
    if (filter.value) await filters.set(replaced(filters.current, filter.value));
  }

  /** With no window, the first period or the last. `undefined` past either end. */
  function next(by: 1 | -1): TimeSpan | undefined {
    if (!counts.value) return undefined;
    if (!span.value) return periodAt(period.value, by > 0 ? counts.value.first : counts.value.last);
    const { from, to } = span.value;
    const lastPeriod = periodAt(period.value, to - period.value.length / 1e6);
    const moved = stepped(accumulates.value ? lastPeriod : span.value, by, period.value);
    if (!isWithin(moved)) return undefined;
    return !accumulates.value ? moved : moved.to > from ? { from, to: moved.to } : undefined;
  }

  async function step(by: 1 | -1): Promise<void> {
    const to = next(by);
    if (to) await show(to);
  }

  function stop(): void {
    playing.value = null;
  }

  async function play(): Promise<void> {
    if (isPlaying.value || !counts.value) return stop();
    const run = {};
    playing.value = run;
    const { first, last } = counts.value;
    const frameMs = Math.min(
      FRAME_MS.most,
      Math.max(FRAME_MS.least, (FRAME_MS.all * period.value.length) / (last - first)),
    );
    filters.release();
    try {
      for (
        let to: TimeSpan | undefined = next(1) ?? periodAt(period.value, first);
        to && playing.value === run;
        to = next(1)
      ) {
        await move(to);
        if (next(1)) await promiseTimeout(frameMs);
        // An undo, or any other change of the window, ends the play.
        if (span.value?.from !== to.from || span.value.to !== to.to) break;
      }
    } finally {
      if (playing.value === run) stop();
      await release();
    }
  }

  async function choosePeriod(name: string): Promise<void> {
    chosenPeriod.value = name;
    if (span.value) await show(periodAt(period.value, Math.max(span.value.from, counts.value?.first ?? -Infinity)));
  }

  function chooseTiming(label: string): Promise<void> {
    chosenLabel.value = label;
    return clear();
  }

  onNewGraph(() => {
    playing.value = wanted.value = null;
    chosenLabel.value = chosenPeriod.value = undefined;
  });

  return {
    ...{ choices, choice, format, counts, periods, period, span, isPlaying, accumulates },
    ...{ isWithin, move, release, show, clear, next, step, play, stop, choosePeriod, chooseTiming },
  };
});
