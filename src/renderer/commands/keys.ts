type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const EVENT_KEYS: Record<string, string> = { Plus: '+', Esc: 'Escape' };
const MAC_SIGNS: Record<string, string> = { CmdOrCtrl: '⌘', Shift: '⇧', Plus: '+' };
const PC_SIGNS: Record<string, string> = { CmdOrCtrl: 'Ctrl', Plus: '+' };

/** On a keyboard of another script, such as Cyrillic, a letter is known by its place. */
function keyOf({ key, code }: KeyPress): string {
  return /^[^ -\u024f]$/.test(key) && code.startsWith('Key') ? code.slice(3) : key;
}

export function matches(accelerator: string, press: KeyPress): boolean {
  const parts = accelerator.split('+');
  const name = parts[parts.length - 1];
  const key = EVENT_KEYS[name] ?? name;
  // Which signs and digits need Shift differs between keyboards.
  const shiftFits = !/^[a-z]/i.test(key) || press.shiftKey === parts.includes('Shift');
  const commandFits = (press.ctrlKey || press.metaKey) === parts.includes('CmdOrCtrl');
  return shiftFits && commandFits && !press.altKey && keyOf(press).toLowerCase() === key.toLowerCase();
}

export function shortcutText(accelerator: string): string {
  const mac = navigator.userAgent.includes('Mac OS');
  const signs = mac ? MAC_SIGNS : PC_SIGNS;
  return accelerator
    .split('+')
    .map((part) => signs[part] ?? part)
    .join(mac ? '' : '+');
}
