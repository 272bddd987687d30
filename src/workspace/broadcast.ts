import type { Events, Notice, WorkspaceState } from './protocol';

type Listener = <Name extends keyof Events>(event: Name, payload: Events[Name]) => void;

/** Sends every window the notices, and the keys of the state that changed. */
export class Broadcast {
  private readonly listeners = new Set<Listener>();
  private readonly watchers = new Set<(changed: Partial<WorkspaceState>) => void>();
  private readonly sent = new Map<string, { value: unknown; json: string }>();
  /** A file named at the start can fail before there is a window to hear of it. */
  private readonly unheard: Notice[] = [];
  private due?: NodeJS.Immediate;

  constructor(private readonly readState: () => Partial<WorkspaceState>) {}

  subscribe(listener: Listener): () => void {
    this.flush();
    this.listeners.add(listener);
    listener('state', this.readState());
    for (const notice of this.unheard.splice(0)) listener('notice', notice);
    return () => void this.listeners.delete(listener);
  }

  /** For the host itself, which shows no notices. */
  watch(watcher: (changed: Partial<WorkspaceState>) => void): void {
    this.watchers.add(watcher);
  }

  changed(): void {
    this.due ??= setImmediate(() => this.flush());
  }

  notify(notice: Notice): void {
    if (!this.listeners.size) this.unheard.push(notice);
    for (const listener of this.listeners) listener('notice', notice);
  }

  flush(): void {
    clearImmediate(this.due);
    this.due = undefined;
    const changed = Object.entries(this.readState()).filter(([key, value]) => this.record(key, value));
    if (!changed.length) return;
    const state = Object.fromEntries(changed);
    for (const listener of this.listeners) listener('state', state);
    for (const watcher of this.watchers) watcher(state);
  }

  /** Whether the value differs from the one last sent. */
  private record(key: string, value: unknown): boolean {
    const before = this.sent.get(key);
    if (before && before.value === value) return false;
    const json = JSON.stringify(value);
    this.sent.set(key, { value, json });
    return json !== before?.json;
  }
}
