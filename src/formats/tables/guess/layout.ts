import { isNumericColumn } from '../model/cells';
import type { TableRequest } from '../model/table';
import { columnsLayout } from './columns-layout';
import { toChange } from './guess-notices';
import { isHeader, namesRoles } from './header';
import { incidenceShape, listsNeighbours, matrixShape } from './kind';
import { idSpace, NUMBERED_SPACES, type EndSpaces } from './modes';
import { uniqueNames, widthOf, withCorner, type TableLayout } from './table-layout';
import type { TrimmedSample } from './trim';

const INCIDENCE = `The table was read as a two-mode matrix, whose rows and columns are two kinds of node. ${toChange('--table-kind')}`;
const BARE_MATRIX = `The table was read as an adjacency matrix, since it is a square of numbers. ${toChange('--table-kind or --two-mode')}`;

function matrixLayout(
  { table, options, isOnlyTable }: TableRequest,
  { rows, cells }: TrimmedSample,
  isWhole: boolean,
): TableLayout | undefined {
  const isAsked = options.kind === 'matrix';
  if (!isAsked && (options.kind || options.columns?.source || options.columns?.id)) return undefined;
  const incidence = incidenceShape(cells);
  // Beside an edge table, names and then ones and zeros are more likely nodes and their attributes.
  const mayBeIncidence = isAsked || !incidence?.header || (isOnlyTable && !namesRoles(cells[0]));
  const shape = matrixShape(cells, isWhole) ?? (mayBeIncidence ? incidence : undefined);
  // A short table of numbers may be square by chance.
  if (
    !isAsked &&
    (!shape || (cells[0].length < 8 && namesRoles(cells[0].slice(Number(cells[0][0] === ''))) && !shape.rowNames))
  )
    return undefined;
  const hasCorner = cells[0][0] === '';
  const hasHeader = options.header ?? (!!table.hasSchema || hasCorner || (shape?.header ?? !isNumericColumn(cells, 1)));
  const body = cells.slice(Number(hasHeader));
  const hasRowNames = shape?.rowNames ?? (hasCorner || !isNumericColumn(body, 0));
  const top = hasRowNames ? withCorner(cells[0], body) : cells[0];
  const header = hasHeader ? top : undefined;
  const names = uniqueNames(header ?? [], header?.length ?? widthOf(cells));
  const origin = options.twoMode ? 'chosen' : 'guessed';
  const spaces: EndSpaces =
    hasHeader || hasRowNames ? [idSpace('row', origin), idSpace('column', origin)] : NUMBERED_SPACES;
  const endSpaces = (options.twoMode ?? shape?.isIncidence) ? spaces : undefined;
  const notices = isAsked ? [] : shape?.isIncidence ? [INCIDENCE] : hasRowNames ? [] : [BARE_MATRIX];
  const isNamed = !shape?.isIncidence || isAsked;
  return {
    kind: 'matrix',
    header,
    names,
    roles: {},
    isNamed,
    body: rows.slice(Number(hasHeader)),
    hasRowNames,
    endSpaces,
    notices,
  };
}

function neighboursLayout(
  { table, options }: TableRequest,
  { rows, cells, hints }: TrimmedSample,
): TableLayout | undefined {
  if (options.kind !== 'neighbours') {
    if (options.kind || options.columns?.source || options.header || table.dictionaries || table.hasSchema)
      return undefined;
    const isSuggested = hints.fromNetworkX || /\.adj(list)?(\.gz)?$/i.test(table.name);
    if (!listsNeighbours(cells, isSuggested) || (!isSuggested && isHeader(cells))) return undefined;
  }
  const header = options.header ? cells[0] : undefined;
  const names = uniqueNames(header ?? [], widthOf(cells));
  return {
    kind: 'neighbours',
    header,
    names,
    roles: {},
    isNamed: false,
    body: rows.slice(header ? 1 : 0),
    endSpaces: options.twoMode ? NUMBERED_SPACES : undefined,
  };
}

export function layoutOf(request: TableRequest, trimmed: TrimmedSample, isWhole: boolean): TableLayout {
  return (
    matrixLayout(request, trimmed, isWhole) ?? neighboursLayout(request, trimmed) ?? columnsLayout(request, trimmed)
  );
}
