import {
  Atom,
  Earth,
  Ungroup,
  Expand,
  Layers,
  LocateFixed,
  Network,
  Shrink,
  SlidersHorizontal,
  WandSparkles,
} from 'lucide-vue-next';
import { MOST_FOCI } from '../../core/layout/focus/most-foci';
import { movesAfar, PASS_KINDS, PASSES, type PassChoice, type PassKind } from '../../core/passes/pass-table';
import { workspace } from '../connection';
import { useDialogs } from '../state/dialogs';
import { useForces } from '../state/forces';
import { useLayers } from '../state/layers';
import { usePanels } from '../state/panels';
import { useSelection } from '../state/selection';
import { columnsOf, holdsNumbers } from '../sync/graph';
import type { Command } from './command';

const { state } = workspace;

/** What the window adds to a pass's descriptor. A pass needs no row here. */
const EXTRAS: Partial<Record<PassKind, Partial<Command>>> = {
  even: { icon: Expand },
  clusters: { icon: Shrink },
  separate: { icon: Ungroup },
  place: { icon: Earth, enabled: () => columnsOf('nodes').some(holdsNumbers) },
  custom: { icon: SlidersHorizontal, run: addCustomLayer },
  'auto-tune': { icon: WandSparkles },
  focus: {
    icon: LocateFixed,
    enabled: () => useSelection().count > 0 && useSelection().count <= MOST_FOCI,
    run: () => useLayers().focusOn(useSelection().nodes),
  },
  layout: { icon: Network },
  'force-atlas-2': { icon: Atom },
};

async function addCustomLayer(): Promise<void> {
  await usePanels().revealSection('Forces');
  await useLayers().add({ kind: 'custom', ...useForces().current });
}

function groupOf(kind: PassKind): string {
  return movesAfar(kind) ? 'layout' : PASSES[kind].urgent ? 'focus' : 'refine';
}

function commandFor(kind: PassKind): Command {
  const { title, hint, key, form } = PASSES[kind];
  const { icon = Layers, enabled, run } = EXTRAS[kind] ?? {};
  const suits = (): boolean => !state.graph?.unsuitedPasses.includes(kind);
  return {
    label: form ? `${title}…` : title,
    group: groupOf(kind),
    keys: key ? [key] : undefined,
    icon,
    get hint() {
      return suits() ? hint : 'Too slow at this size: filter first';
    },
    enabled: () => state.shown.nodeCount > 0 && suits() && (enabled?.() ?? true),
    run: run ?? (() => (form ? useDialogs().showPass(kind) : useLayers().add({ kind } as PassChoice))),
  };
}

/** A command for each pass of one group of the menu. */
export function passCommands(group: 'refine' | 'focus' | 'layout'): Record<PassKind, Command> {
  const kinds = PASS_KINDS.filter((kind) => groupOf(kind) === group);
  return Object.fromEntries(kinds.map((kind) => [kind, commandFor(kind)])) as Record<PassKind, Command>;
}
