import { app, type BrowserWindow } from 'electron';
import { messageOf } from '../core/errors';
import { save } from '../workspace/calls/saving';
import type { Client } from '../workspace/calls/client';
import { Gateway } from '../workspace/host/gateway';
import type { ChosenFile, DesktopMessage, Input } from '../workspace/protocol';
import type { Workspace } from '../workspace/workspace';
import { Dialogs } from './dialogs';
import { listenTo, sendTo } from './ipc';
import { showMenu } from './menu';
import { sandboxWarning } from './security';

/** Joins the window to the workspace, and gives both what only a desktop has. */
export class DesktopHost {
  private readonly dialogs: Dialogs;
  private readonly client: Client = {
    chooseTarget: (request) => this.dialogs.chooseTarget(request),
    setMenu: (menu) => {
      this.menu = menu;
      this.refreshMenu();
    },
  };
  private gateway?: Gateway;
  private menu: Input<'setMenu'> = { items: [] };
  private filesWaiting?: ChosenFile[];
  private closing = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly window: BrowserWindow,
  ) {
    this.dialogs = new Dialogs(window, workspace.files.recent[0]?.folder);
    listenTo(window.webContents, (message) => this.handle(message));
    workspace.broadcast.watch(({ recent, unsaved }) => {
      if (recent) this.refreshMenu();
      if (unsaved !== undefined && !window.isDestroyed()) window.setDocumentEdited(unsaved);
    });
    window.webContents.on('render-process-gone', () => void this.offerReload());
    window.on('close', (event) => {
      event.preventDefault();
      if (!this.closing) void this.closeIfAgreed();
    });
    this.refreshMenu();
  }

  /** The page takes it from here, since it may have to ask about unsaved work or a table's columns. */
  offerFiles(paths: string[]): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    if (paths.length) this.filesWaiting = this.choose(paths);
    this.handOverFiles();
  }

  private async handle(message: DesktopMessage): Promise<ChosenFile[] | void> {
    if (message.kind === 'request') return void this.gateway?.receive(message.request);
    if (message.kind === 'adopt') return this.choose(message.paths);
    if (message.kind === 'choose') return this.chooseInDialog();
    const { webContents } = this.window;
    this.gateway?.close();
    this.gateway = new Gateway(this.workspace, this.client, (packet) => sendTo(webContents, packet));
    const text = sandboxWarning();
    if (text) this.gateway.emit('notice', { level: 'info', text });
    this.handOverFiles();
  }

  private async chooseInDialog(): Promise<ChosenFile[]> {
    const { openableEndings } = await this.workspace.jobs.quickQueue.run('formats', undefined);
    return this.choose(await this.dialogs.chooseFiles(openableEndings));
  }

  private choose(paths: string[]): ChosenFile[] {
    return paths.map((path) => this.workspace.files.choose(path));
  }

  private handOverFiles(): void {
    if (!this.gateway || !this.filesWaiting) return;
    this.gateway.emit('openRequested', this.filesWaiting);
    this.filesWaiting = undefined;
  }

  private refreshMenu(): void {
    const { files, notifier } = this.workspace;
    showMenu({
      ...this.menu,
      recent: files.recent,
      run: (id) => this.gateway?.emit('command', id),
      openRecent: ({ key }) => this.offerFiles([files.pathOf(key)]),
      clearRecent: () => {
        files.forgetRecent();
        notifier.changed();
      },
    });
  }

  /** The document lives in this process, so a page that crashed has lost nothing. */
  private async offerReload(): Promise<void> {
    if (this.closing) return;
    const detail = 'It may have run out of memory. Your work is safe, and closing offers to save it.';
    const answer = await this.dialogs.ask('The window stopped working.', ['Reload', 'Close'], detail);
    if (answer === 'Reload') this.window.reload();
    else this.window.close();
  }

  private async closeIfAgreed(): Promise<void> {
    this.closing = true;
    await this.workspace.jobs.finish('save');
    this.closing = await this.mayClose();
    if (!this.closing) return;
    this.window.hide();
    await this.workspace.close('discard');
    this.window.destroy();
    app.quit();
  }

  private async mayClose(): Promise<boolean> {
    if (!this.workspace.unsaved) return true;
    const question = `Save the changes to ${this.workspace.session.document.name}?`;
    const answer = await this.dialogs.ask(question, ['Save', 'Don’t Save', 'Cancel'], 'Otherwise they will be lost.');
    if (answer !== 'Save') return answer !== 'Cancel';
    return this.saveToClose({});
  }

  private async saveToClose(how: Input<'save'>): Promise<boolean> {
    try {
      return (await save(this.workspace, this.client, how)) !== null;
    } catch (error) {
      if (error instanceof Error && error.name === 'ChangedElsewhere') {
        const answer = await this.dialogs.ask(error.message, ['Save As…', 'Replace', 'Cancel']);
        return answer !== 'Cancel' && this.saveToClose({ as: answer === 'Save As…', overwrite: answer === 'Replace' });
      }
      await this.dialogs.ask('The project was not saved.', ['OK'], messageOf(error));
      return false;
    }
  }
}
