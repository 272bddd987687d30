import { join } from 'node:path';
import { app } from 'electron';
import { relayWebGpu } from '../gpu-window/relay';
import { dataFolder } from '../settings/data-folder';
import { launchWorkspace, type Launch } from '../workspace/host/launch';
import { launchFrom } from './arguments';
import { DesktopHost } from './desktop-host';
import { PAGE_URL, secureApp, secureSession } from './security';
import { createWindow } from './window';

/** macOS hands over files that were opened together one at a time. */
const GATHER_FILES_MS = 100;

const OUT_FOLDER = join(__dirname, '..');
/** A worker thread cannot start from inside the packaged app's archive. */
const UNPACKED_OUT_FOLDER = OUT_FOLDER.replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked');

async function start(launch: Launch): Promise<void> {
  let host: DesktopHost | undefined = undefined;
  const arriving = launch.paths;
  const receive = (paths: string[]): void => {
    arriving.push(...paths);
    setTimeout(() => host?.offerFiles(arriving.splice(0)), GATHER_FILES_MS);
  };
  app.on('second-instance', (_event, _argv, _folder, other) => receive((other as Launch).paths));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    receive([path]);
  });
  secureApp();
  relayWebGpu(OUT_FOLDER, PAGE_URL);
  // Otherwise a second crash of the GPU process would end WebGL until the app is started again.
  app.disableDomainBlockingFor3DAPIs();
  // Where there is no usable GPU, current Chromium draws WebGL in software only if asked to.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');

  await app.whenReady();
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  secureSession(OUT_FOLDER);
  const workspace = launchWorkspace(UNPACKED_OUT_FOLDER, { ...launch, paths: arriving.splice(0) });
  host = new DesktopHost(workspace, createWindow(OUT_FOLDER));
}

app.setPath('userData', dataFolder());
const launch = launchFrom(process.argv, Boolean(process.defaultApp));
if (app.requestSingleInstanceLock(launch)) void start(launch);
else app.quit();
