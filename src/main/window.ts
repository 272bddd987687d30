import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import * as v from 'valibot';
import { THEME_COLOURS } from '../core/scene/colour/palettes';
import { readJsonFile, writeJsonFile } from '../settings/json-file';
import { dataFolder } from '../settings/data-folder';
import { PAGE_URL } from './security';

const FIRST_SIZE = { width: 1400, height: 900 };
const pixels = v.pipe(v.number(), v.integer());
const PLACE = v.object({
  bounds: v.object({ x: pixels, y: pixels, width: pixels, height: pixels }),
  maximized: v.boolean(),
});

/** The window, where the user last left it. */
export function createWindow(outFolder: string): BrowserWindow {
  const placeFile = join(dataFolder(), 'window.json');
  const place = readJsonFile(placeFile, PLACE);
  const window = new BrowserWindow({
    ...(place && isOnScreen(place.bounds) ? place.bounds : FIRST_SIZE),
    minWidth: 800,
    minHeight: 520,
    title: 'Heavytail',
    icon: join(outFolder, 'icon.png'),
    backgroundColor: THEME_COLOURS[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'].background,
    webPreferences: {
      preload: join(outFolder, 'preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (place?.maximized) window.maximize();
  window.on('close', () =>
    writeJsonFile(placeFile, { bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  );
  void window.loadURL(PAGE_URL);
  return window;
}

/** The display that it was on may have been unplugged since. */
function isOnScreen({ x, y, width }: Rectangle): boolean {
  const middle = x + width / 2;
  return screen.getAllDisplays().some(({ bounds }) => {
    return middle >= bounds.x && middle < bounds.x + bounds.width && y >= bounds.y && y < bounds.y + bounds.height;
  });
}
