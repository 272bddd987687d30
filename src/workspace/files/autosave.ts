import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { uptime } from 'node:os';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import { Cancelled, messageOf } from '../../core/errors';
import type { Jobs } from '../jobs/jobs';
import type { Notifier } from '../notifier';
import type { Session } from '../session/session';
import { readJsonFile, writeJsonFile } from '../../settings/json-file';

const LEAST_DELAY_MS = 2000;
/** Autosaving may take this share of the time, so a huge graph is saved less often. */
const TIME_SHARE = 0.1;

const NOTE = v.object({
  pid: v.number(),
  name: v.string(),
  projectPath: v.optional(v.string()),
  projectStamp: v.optional(v.string()),
});

/** Unsaved work whose process has ended. */
export interface Recovery extends v.InferOutput<typeof NOTE> {
  path: string;
  savedAt: number;
}

/** Keeps a copy of unsaved work: a project file, with a note beside it that says whose it is. */
export class Autosave {
  /** The newest first. */
  recoveries: Recovery[];
  private readonly folder: string;
  private readonly path: string;
  private session?: Session;
  private written?: object;
  private timer?: NodeJS.Timeout;
  private writing = Promise.resolve();
  private delay = LEAST_DELAY_MS;
  private warned = false;

  constructor(
    dataFolder: string,
    private readonly jobs: Jobs,
    private readonly notifier: Notifier,
  ) {
    this.folder = join(dataFolder, 'autosave');
    this.path = join(this.folder, `${randomUUID()}.heavytail`);
    this.recoveries = this.findRecoveries();
  }

  /** Call after every change. */
  follow(session: Session | undefined): void {
    this.session = session;
    if (this.wanted !== this.written)
      this.timer ??= setTimeout(() => void this.catchUp(), this.wanted ? this.delay : 0);
  }

  /** Brings the copy up to date, or removes it if nothing is unsaved. */
  catchUp(): Promise<void> {
    clearTimeout(this.timer);
    this.writing = this.writing.then(() => this.write());
    return this.writing;
  }

  forget(recovery: Recovery): void {
    this.recoveries = this.recoveries.filter((other) => other !== recovery);
    this.remove(recovery.path);
    this.notifier.changed();
  }

  /** Whether the copy holds the present document. */
  get upToDate(): boolean {
    return this.written !== undefined && this.written === this.wanted && !this.warned;
  }

  private get wanted(): object | undefined {
    return this.session?.unsaved ? this.session.document : undefined;
  }

  private async write(): Promise<void> {
    const { session, wanted } = this;
    const started = performance.now();
    try {
      if (!session || !wanted) this.remove(this.path);
      else if (wanted !== this.written) await this.copy(session);
    } catch (error) {
      if (!this.warned && !(error instanceof Cancelled)) {
        this.notifier.notify({
          level: 'error',
          text: `Autosave failed, so save your work yourself. ${messageOf(error)}`,
        });
      }
      this.warned = true;
    }
    this.delay = Math.max(LEAST_DELAY_MS, (performance.now() - started) / TIME_SHARE);
    this.written = wanted;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.follow(this.session);
  }

  private async copy(session: Session): Promise<void> {
    const document = session.snapshot();
    writeJsonFile(`${this.path}.json`, {
      pid: process.pid,
      name: document.name,
      projectPath: session.project?.path,
      projectStamp: session.project?.stamp,
    });
    await this.jobs.alone('save', { path: this.path, document });
    this.warned = false;
  }

  /** With its note, and whatever a crash left of a write. */
  private remove(path: string): void {
    const own = this.names().filter((name) => name.includes(basename(path)));
    for (const name of own) rmSync(join(this.folder, name), { force: true, maxRetries: 3 });
  }

  private names(): string[] {
    return statSync(this.folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(this.folder) : [];
  }

  private findRecoveries(): Recovery[] {
    const found: Recovery[] = [];
    for (const name of this.names().filter((name) => name.endsWith('.heavytail'))) {
      const path = join(this.folder, name);
      const note = readJsonFile(`${path}.json`, NOTE);
      const savedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
      if (note && savedAt && !stillRuns(note.pid, savedAt)) found.push({ ...note, path, savedAt });
    }
    return found.sort((a, b) => b.savedAt - a.savedAt);
  }
}

/** After a restart of the machine, the same number belongs to some other process. */
function stillRuns(pid: number, savedAt: number): boolean {
  if (pid === process.pid || savedAt < Date.now() - 1000 * uptime()) return false;
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
