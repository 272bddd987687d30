import { ANALYSES, isQuantity } from '../../core/analysis/analysis-table';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Adjacency } from '../../core/graph/adjacency';
import { isNumeric, type Column } from '../../core/graph/columns';
import type { ColourRule, ItemAppearance } from '../../core/scene/model/appearance';
import { AUTOMATIC_RAMP } from '../../core/scene/colour/palettes';
import { wantsCommunities, withCommunities } from '../../engine/analyses';
import type { OutputFlags } from '../flags/output-flags';
import { terminal } from '../terminal/terminal';
import { withAttribute } from './attributes';

const NONE = 'none';

export function asksForLook({ colourBy, sizeBy, labelBy }: OutputFlags): boolean {
  return (colourBy ?? sizeBy ?? labelBy) !== undefined;
}

/** Adds the attributes and the rules that the flags ask for. With `asOpened`, the rest looks as the app would open it. */
export function withLook(
  document: GraphDocument,
  flags: OutputFlags,
  asOpened: boolean,
  adjacency: () => Adjacency,
): GraphDocument {
  const { add = [], colourBy, sizeBy, labelBy } = flags;
  const attribute = (name: string, renew = false): Column => {
    const found = withAttribute(document, name, { flags, adjacency, renew });
    document = found.document;
    return found.column;
  };
  for (const name of new Set(add)) {
    const before = document;
    attribute(name, true);
    if (document === before) terminal.notice(`The nodes already have an attribute "${name}", which is kept.`);
  }

  const rules: Partial<ItemAppearance> = {};
  if (sizeBy === NONE) rules.size = { kind: 'fixed', scale: 1 };
  else if (sizeBy !== undefined) rules.size = { kind: 'column', column: numeric(attribute(sizeBy)).name, scale: 1 };
  if (labelBy === NONE || labelBy === 'id') rules.label = { kind: labelBy };
  else if (labelBy !== undefined) rules.label = { kind: 'column', column: attribute(labelBy).name };
  if (colourBy !== undefined) rules.colour = colourBy === NONE ? { kind: 'auto' } : colourRuleFor(attribute(colourBy));
  else if (asOpened && wantsCommunities(document)) {
    const column = attribute(ANALYSES.community.column);
    document = withCommunities(document, column);
  }

  const { appearance } = document;
  return { ...document, appearance: { ...appearance, nodes: { ...appearance.nodes, ...rules } } };
}

function colourRuleFor(column: Column): ColourRule {
  const { name } = column;
  return isQuantity(column)
    ? { kind: 'ramp', column: name, palette: AUTOMATIC_RAMP }
    : { kind: 'category', column: name };
}

function numeric(column: Column): Column {
  if (isNumeric(column)) return column;
  throw new InputError(`--size-by needs an attribute that holds numbers, and "${column.name}" does not.`);
}
