import { app, protocol, session } from 'electron';
import { pageFile } from '../workspace/host/page';

const SCHEME = 'heavytail';
export const PAGE_URL = `${SCHEME}://app/`;
const LOCAL_ADDRESS = /^(heavytail|data|blob|devtools):/;

/** What must be settled before Electron is ready. docs/security.md has the reasons. */
export function secureApp(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Serves the page, and nothing else from anywhere. */
export function secureSession(outFolder: string): void {
  const { defaultSession } = session;
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await pageFile(outFolder, new URL(url).pathname.slice(1)) : undefined;
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !LOCAL_ADDRESS.test(url) }));
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
  // The spelling checker downloads a dictionary for each language that it is given.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}

/** The AppImage's launcher turns the sandbox off by itself where the system would refuse it. */
export function sandboxWarning(): string | undefined {
  if (!process.env.APPIMAGE || !app.commandLine.hasSwitch('no-sandbox')) return undefined;
  return 'This AppImage is running without Chromium’s sandbox, which some systems deny it. The deb package keeps the sandbox.';
}

function isAllowed(permission: string): boolean {
  return permission === 'clipboard-sanitized-write';
}
