import { InputError } from '../../../core/errors';
import { isMissingWord } from '../../../core/graph/column-inference';
import { ROLES, type Role, type TableOptions } from '../../../core/graph/import-options';
import { colourOfText } from '../../colour-text';
import { quoted } from '../../line-error';
import { areDistinct, looksNumeric, valuesIn } from '../model/cells';
import { columnsCalled, namesOfRole } from '../model/column-names';
import { guessEnds, type EndsGuess } from './ends';
import { holdsBoth, holdsNodes, joinedEndsColumn, labelColumn } from './row-kind';
import type { SampledColumns } from './sampled-columns';

export type Roles = Partial<Record<Role, number>>;

export interface ColumnRoles {
  kind: 'edges' | 'nodes' | 'both';
  roles: Roles;
  /** Whether names or the user, and not just their places or values, gave the ids' columns. */
  isNamed: boolean;
  /** Absent where the user chose both ends, or there are none. */
  guess?: EndsGuess;
  /** The roles that were given on weaker grounds than a column's exact name, other than the ends. */
  guessed: Role[];
}

export interface RoleContext {
  /** One for each column, by which the options name them. */
  readonly names: readonly string[];
  readonly options: TableOptions;
  readonly isOnlyTable: boolean;
  readonly suggestsNodes: boolean;
  /** What a typed header says. */
  readonly declared: Roles;
}

/** Above this a "size" is a measurement, such as a population, and no radius. */
const LARGEST_SIZE = 1e5;

export function directionOf(text: string): boolean | undefined {
  if (/^(directed|true)$/i.test(text)) return true;
  return /^(undirected|mutual|false)$/i.test(text) ? false : undefined;
}

const FITS: Partial<Record<Role, (text: string, name: string) => boolean>> = {
  x: looksNumeric,
  y: looksNumeric,
  size: (text) => looksNumeric(text) && !text.startsWith('-') && Number.parseFloat(text) < LARGEST_SIZE,
  colour: (text) => colourOfText(text) !== undefined,
  direction: (text, name) => directionOf(text) !== undefined && /directed|mutual/i.test(text + name),
};

function columnByName(
  { header, body, isReserved }: SampledColumns,
  role: Role,
  taken: number[],
  names = namesOfRole(role),
): number | undefined {
  const fits = (column: number): boolean => {
    const values = valuesIn(body, column).filter((text) => !isMissingWord(text));
    const fitting = values.filter((text) => FITS[role]?.(text, header[column]) ?? true).length;
    // A stray coordinate is a fault to report, but a stray size or colour shows that the column means something else.
    return fitting >= values.length / (role === 'x' || role === 'y' ? 2 : 1);
  };
  return columnsCalled(header, names).find((column) => !taken.includes(column) && !isReserved(column) && fits(column));
}

/** The columns that the user chose; -1 for a role given to none. Of several tables, each may lack some. */
function chosenRoles({ names, options: { columns = {} }, isOnlyTable }: RoleContext): Roles {
  const roles: Roles = {};
  for (const [role, name] of Object.entries(columns) as [Role, string | undefined][]) {
    if (name === undefined) continue;
    let column = names.indexOf(name);
    if (column < 0) column = names.findIndex((own) => own.toLowerCase() === name.trim().toLowerCase());
    if (column < 0 && /^[1-9]\d*$/.test(name) && Number(name) <= names.length) column = Number(name) - 1;
    if (column >= 0 || name === '') roles[role] = column;
    else if (isOnlyTable) {
      throw new InputError(
        `there is no column ${quoted(name)}. The columns are ${names.slice(0, 20).map(quoted).join(', ')}.`,
      );
    }
  }
  return roles;
}

function addNamedRoles(columns: SampledColumns, { kind, roles, guessed }: ColumnRoles, chosen: Roles): void {
  for (const role of ROLES[kind]) {
    const names = kind === 'edges' && (role === 'id' || role === 'label') ? [role] : undefined;
    roles[role] ??= columnByName(columns, role, Object.values(roles), names);
  }
  if (kind === 'nodes' && roles.label === undefined) {
    roles.label = labelColumn(columns, Object.values(roles));
    if (roles.label !== undefined) guessed.push('label');
  }
  // A coordinate that the user chose stays chosen while the other is still to come.
  if (roles.x! >= 0 && roles.y! >= 0) return;
  for (const axis of ['x', 'y'] as const) roles[axis] = chosen[axis];
}

function idColumn(columns: SampledColumns, named: number | undefined): number {
  const { header, body, hasRowNumbers } = columns;
  if (header[0] === '' && !hasRowNumbers && columnsCalled(header, ['id']).length === 0) return 0;
  return named ?? (hasRowNumbers && areDistinct(valuesIn(body, 1)) ? 1 : 0);
}

function addEnds(assigned: ColumnRoles, guess: EndsGuess, joined: number | undefined): void {
  const { roles } = assigned;
  if (roles.ends! >= 0) return void (roles.source = roles.target = -1);
  if (roles.source! >= 0 && roles.target! >= 0) return;
  if (joined !== undefined && assigned.kind === 'edges' && roles.ends === undefined) {
    assigned.guessed.push('ends');
    return void (roles.ends = joined);
  }
  const [source, target] = guess.ends;
  if (roles.source === undefined && roles.target === undefined && guess.labels && assigned.kind === 'edges') {
    roles['source-label'] ??= guess.labels[0];
    roles['target-label'] ??= guess.labels[1];
  }
  roles.source ??= roles.target === source ? target : source;
  roles.target ??= roles.source === target ? source : target;
  assigned.guess = guess;
}

/** What the user did not say of a table's columns is told by their names, and then by their values. */
export function assignRoles(columns: SampledColumns, context: RoleContext): ColumnRoles {
  const { options, declared, suggestsNodes } = context;
  const chosen = chosenRoles(context);
  const has = (role: Role): boolean => chosen[role]! >= 0;
  const hasEnds = has('source') || has('target') || has('ends');
  const id = has('id') ? chosen.id : (declared.id ?? columnByName(columns, 'id', []));
  const guess = guessEnds(columns);
  const endsAreNamed = ['sure', 'directed', 'paired'].includes(guess.evidence);
  const joined = endsAreNamed || hasEnds ? undefined : joinedEndsColumn(columns);
  const guessKind = (): ColumnRoles['kind'] => {
    if (endsAreNamed && holdsBoth(columns, id, guess.ends)) return 'both';
    if (hasEnds || joined !== undefined) return 'edges';
    const isTold = has('id') || declared.id !== undefined || options.rowIds !== undefined;
    return (isTold && !endsAreNamed) || holdsNodes(columns, id, guess, suggestsNodes) ? 'nodes' : 'edges';
  };
  const kind =
    options.kind === 'nodes' || options.kind === 'both' || options.kind === 'edges' ? options.kind : guessKind();
  const roles: Roles = Object.fromEntries(
    ROLES[kind].flatMap((role) => (role in chosen ? [[role, chosen[role]]] : [])),
  );
  const isNamed = kind === 'nodes' ? id !== undefined : endsAreNamed || hasEnds || joined !== undefined;
  const assigned: ColumnRoles = { kind, roles, isNamed, guessed: [] };
  if (kind !== 'nodes') addEnds(assigned, guess, joined);
  else if (options.rowIds !== undefined) roles.id = -1;
  else if (roles.id === undefined) {
    roles.id = idColumn(columns, id);
    if (id === undefined && columns.width > 1) assigned.guessed.push('id');
  }
  addNamedRoles(columns, assigned, chosen);
  for (const role of Object.keys(roles) as Role[]) if (!(roles[role]! >= 0)) delete roles[role];
  return assigned;
}
