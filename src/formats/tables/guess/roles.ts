import { InputError } from '../../../core/errors';
import { isMissingWord } from '../../../core/graph/column-inference';
import { ROLES, type Role, type TableOptions } from '../../../core/graph/import-options';
import { colourOfText } from '../../colour-text';
import { quoted } from '../../line-error';
import { areDistinct, isNumericColumn, looksNumeric, overlap, valuesIn, type Cells } from '../model/cells';
import {
  columnsCalled,
  isOwnNodeTable,
  likelyEnds,
  namesOfRole,
  numberedEnds,
  sureEnds,
  type Ends,
} from '../model/column-names';

export type Roles = Partial<Record<Role, number>>;

/** The top of a node or edge table. */
export interface SampledColumns {
  /** Empty if there is none. */
  readonly header: readonly string[];
  readonly body: Cells;
  /** Whether a column was marked as an attribute, whatever its name. */
  isReserved(column: number): boolean;
}

export interface ColumnRoles {
  kind: 'edges' | 'nodes';
  roles: Roles;
  /** Whether names or the user, and not just their places, gave the ids' columns. */
  isNamed: boolean;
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

/** The unnamed first column in which pandas and R number the rows. */
export function hasRowNumbers({ header, body }: SampledColumns): boolean {
  return (
    header.length > 1 &&
    /^(|Unnamed: 0|\.\.\.1)$/.test(header[0]) &&
    valuesIn(body, 0).every((text) => /^\d+$/.test(text))
  );
}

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

/** The first two columns, unless two others share values and these do not, as in subject, verb, object. */
function endsByPlace(columns: SampledColumns): Ends {
  const { body } = columns;
  const first = hasRowNumbers(columns) ? 1 : 0;
  const [a, b, c] = [first, first + 1, first + 2];
  if (overlap(body, a, b) || isNumericColumn(body, c)) return [a, b];
  if (overlap(body, a, c)) return [a, c];
  return overlap(body, b, c) ? [b, c] : [a, b];
}

/** id and parent, or id, user and friend: nothing but an id and two columns that name each other's values. */
function isLinkTable({ header, body }: SampledColumns, a: number, b: number): boolean {
  const isLabel = columnsCalled(header, namesOfRole('label')).includes(b);
  return (
    header.length === b + 1 &&
    !isLabel &&
    overlap(
      body.filter((row) => row[a] !== row[b]),
      a,
      b,
    ) &&
    (!isNumericColumn(body, b) || /parent|id/i.test(header[b]))
  );
}

function isNodeTable(columns: SampledColumns, id: number | undefined, suggested: boolean): boolean {
  const { header, body } = columns;
  const [a, b] = endsByPlace(columns);
  if (header.length === 0) return false;
  if (header.length === 1 || (header[0] === '' && a === 0 && !overlap(body, 1, 2))) return true;
  if (isOwnNodeTable(header)) return true;
  if (id !== undefined && !suggested && isLinkTable(columns, a, b)) return false;
  if (id !== undefined) return areDistinct(valuesIn(body, id)) || !(overlap(body, a, b) || header.length === 2);
  const hasMeasures = !isNumericColumn(body, a) && isNumericColumn(body, b);
  return (suggested || hasMeasures) && areDistinct(valuesIn(body, a)) && !overlap(body, a, b);
}

function guessEnds(columns: SampledColumns, id: number | undefined): Ends | undefined {
  const { header, body } = columns;
  if (isOwnNodeTable(header)) return undefined;
  const unsure = likelyEnds(header) ?? numberedEnds(header);
  const mayBeNodes = id !== undefined && areDistinct(valuesIn(body, id));
  const isJoined = unsure && overlap(body, ...unsure) && Math.max(...unsure) < 3;
  return sureEnds(header) ?? (!mayBeNodes || isJoined ? unsure : undefined);
}

/** The columns that the user chose; -1 for a role given to none. Of several tables, each may lack some. */
function chosenRoles(names: readonly string[], { columns = {} }: TableOptions, isOnlyTable: boolean): Roles {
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

function addNamedRoles(columns: SampledColumns, { kind, roles }: ColumnRoles): void {
  for (const role of ROLES[kind]) {
    const taken = Object.values(roles);
    const names = kind === 'edges' && (role === 'id' || role === 'label') ? [role] : undefined;
    roles[role] ??= columnByName(columns, role, taken, names);
  }
  if (roles.x === undefined || roles.y === undefined || roles.x < 0 || roles.y < 0) roles.x = roles.y = undefined;
}

/** What the user did not say of a table's columns is told by their names, and then by their values. */
export function assignRoles(
  columns: SampledColumns,
  names: readonly string[],
  options: TableOptions,
  context: { isOnlyTable: boolean; suggestsNodes: boolean },
): ColumnRoles {
  const chosen = chosenRoles(names, options, context.isOnlyTable);
  const has = (role: Role): boolean => (chosen[role] ?? -1) >= 0;
  const id = has('id') ? chosen.id : columnByName(columns, 'id', []);
  const ends = guessEnds(columns, id);
  const isNodes =
    !has('source') && !has('target') && !ends && (has('id') || isNodeTable(columns, id, context.suggestsNodes));
  const kind = options.kind === 'nodes' || (options.kind === undefined && isNodes) ? 'nodes' : 'edges';
  const roles: Roles = Object.fromEntries(
    ROLES[kind].flatMap((role) => (role in chosen ? [[role, chosen[role]]] : [])),
  );
  const assigned: ColumnRoles = { kind, roles, isNamed: kind === 'nodes' ? id !== undefined : !!ends || has('source') };
  if (kind === 'nodes') {
    const hasRowNames =
      columns.header[0] === '' && !hasRowNumbers(columns) && columnsCalled(columns.header, ['id']).length === 0;
    roles.id ??= hasRowNames
      ? 0
      : (id ?? (hasRowNumbers(columns) && !areDistinct(valuesIn(columns.body, 1)) ? 0 : endsByPlace(columns)[0]));
  } else {
    const [source, target] = ends ?? endsByPlace(columns);
    roles.source ??= roles.target === source ? target : source;
    roles.target ??= roles.source === target ? source : target;
  }
  addNamedRoles(columns, assigned);
  for (const role of ROLES[kind]) if (!(roles[role]! >= 0)) delete roles[role];
  return assigned;
}
