import type { Role } from '../../../core/graph/import-options';
import { quoted } from '../../line-error';
import { overlookedEnd } from './ends';
import type { EndSpaces } from './modes';
import type { ColumnRoles } from './roles';
import { referringColumn } from './row-kind';
import type { SampledColumns } from './sampled-columns';

/** The end of a notice that tells of a guess. */
export function toChange(flags: string): string {
  return `To change that, use the preview or ${flags}.`;
}

const CHOOSE_ENDS = '--column source=NAME --column target=NAME';

const GUESSED_ROLES: Partial<Record<Role, [meaning: string, flags: string]>> = {
  id: ['the node ids', '--column id=NAME, or --table-kind edges'],
  label: ['the labels', '--column label=NAME'],
  weight: ['the weights', '--column weight='],
  ends: ['both ends of each edge', CHOOSE_ENDS],
};

function endsNotice(columns: SampledColumns, assigned: ColumnRoles, names: readonly string[]): string | undefined {
  const { guess, roles, isNamed } = assigned;
  if (!guess || roles.source === undefined || roles.target === undefined) return undefined;
  const ends = `The columns ${quoted(names[roles.source] ?? '')} and ${quoted(names[roles.target] ?? '')} were taken for the ends of the edges`;
  const overlooked = guess.evidence === 'sure' ? overlookedEnd(columns, guess.ends) : undefined;
  if (overlooked !== undefined) {
    return `${ends}, but they share no value, and ${quoted(names[overlooked])} shares many with one of them. ${toChange(CHOOSE_ENDS)}`;
  }
  // A list with no header is expected to hold two ends, and then a weight, a time or both.
  const isExpected = (column: number): boolean =>
    column < 2 ? guess.ends.includes(column) : column === roles.weight || columns.profile(column).isTime;
  const isUsual = columns.header.length === 0 && columns.all.every(isExpected);
  if (isUsual || (isNamed && !guess.hasRivals)) return undefined;
  const labels =
    roles['source-label'] === undefined
      ? ''
      : `, and ${quoted(names[roles['source-label']])} and its partner for their labels`;
  return `${ends}${labels}. ${toChange(CHOOSE_ENDS)}`;
}

/** Says what was chosen where the file did not force the choice. */
export function roleNotices(columns: SampledColumns, assigned: ColumnRoles, names: readonly string[]): string[] {
  const { roles, guessed, kind } = assigned;
  const notices = guessed.map((role) => {
    const [meaning, flags] = GUESSED_ROLES[role]!;
    return `The column ${quoted(names[roles[role]!])} was taken for ${meaning}. ${toChange(flags)}`;
  });
  if (kind === 'both') notices.push('Rows with no ends were read as nodes, and the others as edges.');
  if ((roles.x === undefined) !== (roles.y === undefined))
    notices.push('Only one of x and y has a column, so the nodes get no positions.');
  const ends = endsNotice(columns, assigned, names);
  return ends ? [ends, ...notices] : notices;
}

/** A node table that is opened alone may hold its edges in a column. */
export function referenceNotices(columns: SampledColumns, { kind }: ColumnRoles, names: readonly string[]): string[] {
  if (kind !== 'nodes') return [];
  return columns.all.slice(0, 2).flatMap((key) => {
    const column = columns.profile(key).isUnique ? referringColumn(columns, key) : undefined;
    if (column === undefined) return [];
    const [from, to] = [quoted(names[key]), quoted(names[column])];
    return `The column ${to} holds values of ${from}, but was read as an attribute and not as edges. ${toChange(CHOOSE_ENDS)}`;
  });
}

export function twoModeNotice([source, target]: EndSpaces): string {
  const kinds = `${quoted(source.name)} and ${quoted(target.name)} were taken for two kinds of node`;
  return `${kinds}, so the same number in both columns is two nodes. ${toChange('--no-two-mode')}`;
}

export const MAY_BE_TWO_MODE = `The same number in both columns of ends was taken for one node, though their names may mean two kinds of node. ${toChange('--two-mode')}`;
