import { InputError } from '../../../core/errors';
import { LineError, quoted } from '../../line-error';
import type { Row } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import type { TablePlan } from '../guess/plan';
import { commonest, looksNumeric, overlap } from '../model/cells';
import type { TableRequest } from '../model/table';

// Nearly any text splits into cells, so a table whose columns have no known names has to look like a list of edges.

const UNKNOWN = 'this is no known graph format';
const INSIST = 'If it is an edge list, say so with --table-kind edges.';
/** What the name of a node is not: bare punctuation, a key before its value, a tag, or a piece of a statement. */
const SYNTAX =
  /^[^\p{L}\p{N}\p{So}]+$|^[a-z_]\w+=|[:;{(]$|^<\/?\w+( |$)|^[[{][^\]}]*$|^>\w|-->|^\(\w*:|^[^()]*\([^)]*$/u;
const RECORD_TYPE = /^([A-Za-z]{1,2}|[A-Z]+|[a-z]+)$/;

function refuseProse({ table }: TableRequest, { body, header }: TablePlan): void {
  if (table.separator !== BLANKS) return;
  const width = header?.length ?? commonest(body.map((row) => row.count));
  const isRegular = body.length > 2 && body.every((row) => row.count === width && row.texts().some(looksNumeric));
  const isWordy = (row: Row): boolean =>
    !row.texts().slice(2).every(looksNumeric) && !(looksNumeric(row.text(0)) && looksNumeric(row.text(1) || '0'));
  const odd = body.find((row) => (row.count !== width || (width > 4 && !header && !isRegular)) && isWordy(row));
  if (!odd) return;
  const reason = `As an edge list, it has ${odd.count} words where two nodes should be`;
  throw new LineError(odd.line, `${UNKNOWN}. ${reason}; names with spaces need quotes, commas or tabs.`);
}

/** Settings, code and markup, whose first words would be taken for nodes. */
function refuseSyntax({ body, kind, roles: { source = 0, target = kind === 'nodes' ? 0 : 1 } }: TablePlan): void {
  const syntaxIn = (row: Row): string | undefined =>
    [row.text(source), row.text(target)].find((text) => text !== '-' && SYNTAX.test(text.slice(0, 200)));
  const odd = body.filter(syntaxIn);
  // Whatever they look like, values that come at both ends are nodes.
  const areLinked =
    kind === 'edges' &&
    overlap(
      body.map((row) => row.texts()),
      source,
      target,
    );
  if (odd.length < 0.4 * body.length || odd.length === 0 || areLinked) return;
  throw new LineError(odd[0].line, `${UNKNOWN}: ${quoted(syntaxIn(odd[0])!)} is hardly the name of a node. ${INSIST}`);
}

/** Formats such as DIMACS and OBJ start each line with its type, which settles how long the line is. */
function refuseRecords({ body, header }: TablePlan): void {
  const types = new Set(body.map((row) => row.text(0)));
  if (header || types.size < 2 || types.size > body.length / 2 || ![...types].every((type) => RECORD_TYPE.test(type)))
    return;
  const shapeOf = (row: Row): string => `${row.count} ${row.texts().map(looksNumeric).slice(1, 3)}`;
  const isNode = body.some((row) => types.has(row.text(1)));
  const shapes = [...types].map((type) => new Set(body.filter((row) => row.text(0) === type).map(shapeOf)));
  const isTyped = shapes.every(({ size }) => size === 1) && new Set(body.map(shapeOf)).size > 1;
  if (isNode || !isTyped) return;
  throw new InputError(
    `${UNKNOWN}: its lines seem to be records of several types, such as ${quoted(body[0].text(0))}. ${INSIST}`,
  );
}

export function refuseOtherText(request: TableRequest, plan: TablePlan): void {
  const { table, options } = request;
  if (plan.kind === 'nodes' && table.separator === BLANKS && !options.kind) refuseSyntax(plan);
  if (plan.isNamed || options.kind || table.dictionaries || plan.kind === 'matrix') return;
  if (plan.kind === 'edges' && plan.body.every((row) => row.width < 2))
    throw new InputError(`${UNKNOWN}: no row names two nodes.`);
  if (plan.kind !== 'neighbours') refuseProse(request, plan);
  if (table.separator === undefined || plan.kind === 'nodes') return;
  refuseRecords(plan);
  if (plan.kind === 'edges') refuseSyntax(plan);
}
