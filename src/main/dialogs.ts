import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { OutputTarget, TargetRequest } from '../workspace/calls/client';

/** Windows throws where that folder is on a drive or a share that cannot be reached. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return homedir();
  }
}

/** The system's own dialogs, which start in the folder that was used last. */
export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private folder = documentsFolder(),
  ) {}

  async chooseFiles(extensions: string[]): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder,
      properties: ['openFile', 'multiSelections'],
      filters: [
        { name: 'Graphs, tables and projects', extensions },
        { name: 'All files', extensions: ['*'] },
      ],
    });
    if (filePaths.length) this.folder = dirname(filePaths[0]);
    return filePaths;
  }

  async chooseTarget({ name, formatName, ending }: TargetRequest): Promise<OutputTarget | undefined> {
    const extension = ending.slice(ending.lastIndexOf('.') + 1);
    const { filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder, name),
      filters: [{ name: formatName, extensions: [extension] }],
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (!filePath) return undefined;
    this.folder = dirname(filePath);
    if (filePath.toLowerCase().endsWith(`.${extension}`)) return { path: filePath };
    // GTK adds no ending, and so has not asked about the file that the whole name would replace.
    const path = `${filePath}.${extension}`;
    const allowed =
      !existsSync(path) || (await this.ask(`Replace ${basename(path)}?`, ['Replace', 'Cancel'])) === 'Replace';
    return allowed ? { path } : undefined;
  }

  /** The first answer is the default, and the last is what Escape gives. */
  async ask<Answer extends string>(message: string, answers: Answer[], detail?: string): Promise<Answer> {
    const options = {
      type: 'warning',
      message,
      detail,
      buttons: answers,
      cancelId: answers.length - 1,
      noLink: true,
    } as const;
    return answers[(await dialog.showMessageBox(this.window, options)).response];
  }
}
