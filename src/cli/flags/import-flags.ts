import { InvalidArgumentError, Option, type Command } from 'commander';
import { ROLES, TABLE_KINDS, type ImportOptions, type TableOptions } from '../../core/graph/import-options';
import { count, oneOf } from './values';

const ALL_ROLES = [...new Set(Object.values(ROLES).flat())];
const SEPARATORS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
]);

export interface ImportFlags extends Omit<TableOptions, 'kind' | 'columns'> {
  tableKind?: TableOptions['kind'];
  format?: string;
  encoding?: string;
  directed?: boolean;
  undirected?: boolean;
  column?: TableOptions['columns'];
}

export function addImportFlags(command: Command): Command {
  return command
    .optionsGroup('Reading (whatever is left out is guessed):')
    .option('--format <name>', "the input's format, by name or ending")
    .option('--encoding <name>', 'the text encoding, such as windows-1251')
    .option('--directed', 'make every edge directed')
    .addOption(new Option('--undirected', 'make every edge undirected').conflicts('directed'))
    .addOption(new Option('--table-kind <kind>', "what a table's rows are").choices(TABLE_KINDS))
    .option('--column <role=name>', `a column's role, by its name or number: ${ALL_ROLES.join(', ')}`, addRole)
    .option('--names <a,b,c>', 'names for the columns, in order', (text: string) =>
      text.split(',').map((name) => name.trim()),
    )
    .option('--two-mode', 'sources and targets are two kinds of node, such as users and films')
    .option('--no-two-mode', 'the same id at either end is one node')
    .option('--row-ids <first>', "a node table's ids are its row numbers, from 0 or 1", (text: string) =>
      Number(oneOf(['0', '1'], text)),
    )
    .option('--separator <character>', 'between cells: one character, tab or space', separator)
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is data')
    .option('--skip-rows <n>', 'rows above the table, such as a title', count)
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']))
    .option('--sheet <name>', 'the one sheet of a workbook to read');
}

export function importOptionsOf(flags: ImportFlags): ImportOptions {
  const { format, encoding, tableKind: kind, separator, header, skipRows, decimal, sheet, column: columns } = flags;
  const { names, twoMode, rowIds } = flags;
  const given = Object.entries({ kind, separator, header, skipRows, decimal, sheet, columns, names, twoMode, rowIds });
  const table = given.filter(([, value]) => value !== undefined);
  return {
    format,
    encoding,
    directed: flags.undirected ? false : flags.directed,
    table: table.length > 0 ? Object.fromEntries(table) : undefined,
  };
}

function addRole(text: string, earlier: TableOptions['columns']): TableOptions['columns'] {
  const [role, ...name] = text.split('=');
  if (name.length === 0) throw new InvalidArgumentError('Write it as source=From or as source=1.');
  return { ...earlier, [oneOf(ALL_ROLES, role.replace(/^color$/i, 'colour'))]: name.join('=') };
}

function separator(text: string): string {
  const character = SEPARATORS.get(text) ?? text;
  if (character.length === 1 && character < '\x80') return character;
  throw new InvalidArgumentError('It must be one ASCII character, tab or space.');
}
