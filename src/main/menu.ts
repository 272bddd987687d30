import { app, Menu, type MenuItemConstructorOptions as Entry } from 'electron';
import type { MenuItem, RecentFile } from '../workspace/protocol';

const MAC = process.platform === 'darwin';
const LINE: Entry = { type: 'separator' };

/** What the system does by itself, below the page's own items. */
const SYSTEM_ENTRIES: Record<string, Entry[] | undefined> = {
  File: [{ role: MAC ? 'close' : 'quit' }],
  Edit: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }],
  View: [{ role: 'togglefullscreen' }],
  Help: MAC ? [] : [{ role: 'about' }],
};

/** On macOS a text field gets these keys only through menu items that have these roles. */
const TEXT_ROLES: Record<string, Entry['role']> = {
  'CmdOrCtrl+Z': 'undo',
  'CmdOrCtrl+Shift+Z': 'redo',
  'CmdOrCtrl+A': 'selectAll',
};
/** The system's own items always have these. The page sees a key first, and keeps it where it means something else. */
const CLIPBOARD_KEY = /^CmdOrCtrl\+[XCV]$/;

export interface MenuContent {
  items: MenuItem[];
  typing?: boolean;
  recent: RecentFile[];
  run(id: string): void;
  openRecent(file: RecentFile): void;
  clearRecent(): void;
}

export function showMenu(content: MenuContent): void {
  const titles = new Set(['File', 'Edit', 'View', ...content.items.map(({ menu }) => menu)]);
  titles.delete('Help');
  const menuOf = (title: string): Entry => ({ label: MAC ? title : `&${title}`, submenu: entriesOf(title, content) });
  const menus = [...titles].map(menuOf);
  const template: Entry[] = MAC ? [{ role: 'appMenu', label: app.name }, ...menus, { role: 'windowMenu' }] : menus;
  Menu.setApplicationMenu(Menu.buildFromTemplate([...template, menuOf('Help')]));
}

function entriesOf(title: string, content: MenuContent): Entry[] {
  const own = content.items.filter(({ menu }) => menu === title);
  const entries = own.flatMap((item, at) => {
    const entry = entryOf(item, content);
    return at > 0 && item.group !== own[at - 1].group ? [LINE, entry] : [entry];
  });
  if (title === 'File') entries.splice(1, 0, recentEntry(content));
  return [...entries, LINE, ...(SYSTEM_ENTRIES[title] ?? [])];
}

function entryOf({ id, label, accelerator, enabled, checked }: MenuItem, { run, typing }: MenuContent): Entry {
  const role = MAC && typing && TEXT_ROLES[accelerator ?? ''];
  if (role) return { role };
  // macOS registers every accelerator that it shows, and a bare key would then be lost to text fields.
  const isBare = !/(Cmd|Command|Ctrl|Control)\w*\+/.test(accelerator ?? '');
  const shown = MAC && (isBare || CLIPBOARD_KEY.test(accelerator ?? '')) ? undefined : accelerator;
  const type = checked === undefined ? 'normal' : 'checkbox';
  return {
    id,
    label: literal(label),
    type,
    enabled,
    checked,
    accelerator: shown,
    registerAccelerator: false,
    click: () => run(id),
  };
}

function recentEntry({ recent, openRecent, clearRecent }: MenuContent): Entry {
  const files = recent.map((file) => ({
    label: literal(file.name),
    toolTip: file.folder,
    click: () => openRecent(file),
  }));
  return {
    label: 'Open Recent',
    enabled: files.length > 0,
    submenu: [...files, LINE, { label: 'Clear', click: clearRecent }],
  };
}

/** A lone ampersand would mark a mnemonic. */
function literal(label: string): string {
  return label.replaceAll('&', '&&');
}
