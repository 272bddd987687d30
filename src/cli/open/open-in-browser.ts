import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
const FORWARD_FOR_MS = 60_000;

/**
 * Any user of the machine can read a command line, so the browser is given a private page that forwards to the address,
 * and never the token itself. The page is in the home folder, the one place that a confined browser can read.
 */
export function openInBrowser(address: string): void {
  try {
    const folder = mkdtempSync(join(homedir(), 'heavytail-opening-'));
    const remove = (): void => rmSync(folder, { recursive: true, force: true });
    process.once('exit', remove);
    setTimeout(remove, FORWARD_FOR_MS).unref();
    const page = join(folder, 'heavytail.html');
    writeFileSync(page, `<!doctype html><meta http-equiv="refresh" content="0;url=${address}">`);
    const opener = process.env.BROWSER || OPENERS[process.platform] || 'xdg-open';
    spawn(opener, [page], { stdio: 'ignore', detached: true }).on('error', remove).unref();
  } catch {
    // The address has been printed, and can be opened by hand.
  }
}
