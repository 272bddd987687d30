import { randomUUID } from 'node:crypto';
import { basename, dirname, join, resolve } from 'node:path';
import * as v from 'valibot';
import { InputError } from '../../core/errors';
import type { ChosenFile, RecentFile } from '../protocol';
import { readJsonFile, writeJsonFile } from '../../settings/json-file';

const MOST_RECENT = 10;

/** The only files that a window can have read: those that the user chose, now or lately. */
export class ChosenFiles {
  private readonly paths = new Map<string, string>();
  private readonly keys = new Map<string, string>();
  private readonly uploads = new Set<string>();
  private readonly recentPath: string;
  private recentPaths: string[];

  constructor(dataFolder: string) {
    this.recentPath = join(dataFolder, 'recent.json');
    this.recentPaths = this.readRecent();
  }

  get recent(): RecentFile[] {
    return this.recentPaths.map((path) => ({ ...this.choose(path), folder: dirname(path) }));
  }

  choose(relativePath: string): ChosenFile {
    const path = resolve(relativePath);
    const key = this.keys.get(path) ?? randomUUID();
    this.keys.set(path, key);
    this.paths.set(key, path);
    return { key, name: basename(path) };
  }

  /** For a copy that will not outlive the process, and so is neither saved to nor remembered. */
  chooseUpload(path: string): ChosenFile {
    this.uploads.add(resolve(path));
    return this.choose(path);
  }

  isUpload(path: string): boolean {
    return this.uploads.has(path);
  }

  pathOf(key: string): string {
    const path = this.paths.get(key);
    if (path === undefined) throw new InputError('That file was not chosen. Open it again.');
    return path;
  }

  remember(path: string): void {
    if (!this.isUpload(path)) this.setRecent([path, ...this.readRecent().filter((other) => other !== path)]);
  }

  forgetRecent(): void {
    this.setRecent([]);
  }

  private readRecent(): string[] {
    return readJsonFile(this.recentPath, v.array(v.string())) ?? [];
  }

  private setRecent(paths: string[]): void {
    this.recentPaths = paths.slice(0, MOST_RECENT);
    writeJsonFile(this.recentPath, this.recentPaths);
  }
}
