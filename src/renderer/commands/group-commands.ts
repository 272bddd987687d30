import { ArrowLeft, Expand, Group, Share2, Shrink } from 'lucide-vue-next';
import { workspace } from '../connection';
import { useGroups } from '../state/groups';
import type { Command } from './command';

const { state, call } = workspace;

function toggling(open: boolean): Pick<Command, 'group' | 'enabled' | 'run'> {
  return {
    group: 'groups',
    enabled() {
      const { collapse, selected, isOpen } = useGroups();
      return Boolean(collapse && selected && isOpen(selected.value) === open);
    },
    run() {
      const { selected, toggleOpen } = useGroups();
      return selected && toggleOpen(selected.value);
    },
  };
}

export const GROUP_COMMANDS = {
  collapse: {
    label: 'Collapse groups',
    group: 'groups',
    icon: Group,
    hint: 'One node for each group, with links that count the edges between them',
    enabled: () => useGroups().column !== undefined && !useGroups().collapse,
    run: () => call.collapse({ column: useGroups().column as string }),
  },
  'open-group': { label: 'Open group', icon: Expand, hint: 'Shows its members in its place', ...toggling(false) },
  'close-group': { label: 'Close group', icon: Shrink, ...toggling(true) },
  project: {
    label: 'Project…',
    group: 'groups',
    icon: Share2,
    hint: 'Keeps one kind of node, and joins those that share neighbours',
    enabled: () => Boolean(useGroups().kinds?.length),
    run: () => (useGroups().projecting = true),
  },
  'return-to-source': {
    label: 'Back to the full graph',
    group: 'groups',
    icon: ArrowLeft,
    enabled: () => Boolean(state.source),
    run: () => call.returnToSource(),
  },
} satisfies Record<string, Command>;
