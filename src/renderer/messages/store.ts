import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { Cancelled, messageOf } from '../../core/errors';
import type { Notice } from '../../workspace/protocol';
import { workspace } from '../connection';

export interface Toast extends Notice {
  action?: { label: string; run(): unknown };
}

const MOST_SHOWN = 3;
const READING_MS = 7000;

export const useMessages = defineStore('messages', () => {
  const shown = shallowRef<Toast[]>([]);

  function dismiss(message: Toast): void {
    shown.value = shown.value.filter((other) => other !== message);
  }

  /** An error stays until it is dismissed. */
  function show(message: Toast): void {
    shown.value = [...shown.value.filter(({ text }) => text !== message.text), message].slice(-MOST_SHOWN);
    if (message.level === 'info') setTimeout(() => dismiss(message), READING_MS);
  }

  function tell(text: string, action?: Toast['action']): void {
    show({ level: 'info', text, action });
  }

  /** A fault of the page's own also goes to the console. The work is in the workspace, and so survives a reload. */
  function fail(error: unknown): void {
    if (error instanceof Cancelled) return;
    const isFault = [TypeError, RangeError, ReferenceError].some((kind) => error instanceof kind);
    if (!isFault) return show({ level: 'error', text: messageOf(error) });
    reportError(error);
    const text = `Something went wrong in the window, but your work can still be saved. (${messageOf(error)})`;
    show({ level: 'error', text, action: { label: 'Reload', run: () => location.reload() } });
  }

  workspace.on('notice', show);
  return { shown, show, dismiss, tell, fail };
});
