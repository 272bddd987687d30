import { join } from 'node:path';
import { InputError } from '../core/errors';
import { Broadcast } from './broadcast';
import { Autosave } from './files/autosave';
import { ChosenFiles } from './files/chosen-files';
import { collectGarbage } from './threads/garbage';
import { Jobs } from './jobs/jobs';
import type { Notifier } from './notifier';
import type { WorkspaceState } from './protocol';
import type { Session } from './session/session';
import { summaryOf } from './session/summary';

/** By then the jobs of a graph that was closed have let go of it. */
const RELEASE_AFTER_MS = 1000;

export interface Folders {
  /** The build, which holds the workers. */
  out: string;
  data: string;
}

/** All that Heavytail is behind its window. Electron's main process and the server each host one. */
export class Workspace {
  readonly broadcast = new Broadcast(() => this.state);
  readonly notifier: Notifier = {
    changed: () => {
      this.autosave.follow(this.open);
      this.broadcast.changed();
    },
    notify: (notice) => this.broadcast.notify(notice),
  };
  readonly jobs: Jobs;
  readonly files: ChosenFiles;
  readonly autosave: Autosave;
  private open?: Session;

  constructor(folders: Folders) {
    this.jobs = new Jobs(join(folders.out, 'workers', 'job.cjs'), this.notifier);
    this.files = new ChosenFiles(folders.data);
    this.autosave = new Autosave(folders.data, this.jobs, this.notifier);
  }

  get session(): Session {
    if (!this.open) throw new InputError('No graph is open.');
    return this.open;
  }

  get unsaved(): boolean {
    return this.open?.unsaved ?? false;
  }

  /** The keys of a graph are there once one is open. */
  get state(): Partial<WorkspaceState> {
    const [recovery] = this.autosave.recoveries;
    return {
      ...(this.open && summaryOf(this.open)),
      jobs: this.jobs.summaries,
      recent: this.files.recent,
      recovery: recovery ? { name: recovery.name, savedAt: recovery.savedAt } : null,
    };
  }

  replaceSession(session: Session | undefined): void {
    const { open } = this;
    this.open = session;
    open?.close();
    this.notifier.changed();
    if (open) setTimeout(collectGarbage, RELEASE_AFTER_MS).unref();
  }

  /** Lets files that are being written finish. Unsaved work that is kept is offered at the next start. */
  async close(unsavedWork: 'keep' | 'discard'): Promise<void> {
    this.jobs.discard('open');
    this.open?.close();
    await this.jobs.finish('save', 'export');
    if (unsavedWork === 'discard') this.replaceSession(undefined);
    await this.autosave.catchUp();
    await this.jobs.close();
  }
}
