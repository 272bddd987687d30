import { dirname, join } from 'node:path';

const REFUSAL = /SUID sandbox helper|No usable sandbox|Failed to move to new namespace/;

/** The cause and the remedy, if what Electron said as it ended is that it could not set up its sandbox. */
export function sandboxAdvice(said: string, electron: string): string | undefined {
  if (!REFUSAL.test(said)) return undefined;
  const helper = `'${join(dirname(electron), 'chrome-sandbox').replaceAll("'", `'\\''`)}'`;
  return [
    '',
    'This system lets only installed programs make user namespaces, which Electron needs for its sandbox. Ubuntu has done',
    'so since 24.04, through AppArmor. To get the desktop window, install the deb package, or let the sandbox use its own',
    'helper instead:',
    '',
    `  sudo chown root ${helper}`,
    `  sudo chmod 4755 ${helper}`,
    '',
  ].join('\n');
}
