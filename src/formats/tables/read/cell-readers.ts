import { COMMA } from '../../../core/graph/characters';
import type { AttributeBuilder } from '../../../core/graph/attribute-builder';
import type { ColumnBuilder } from '../../../core/graph/column-builder';
import { isMissingWord } from '../../../core/graph/column-inference';
import { EDGE_ID, LABEL, WEIGHT } from '../../../core/graph/graph';
import type { Role } from '../../../core/graph/import-options';
import { DECIMAL_COMMA, parseDecimal } from '../../../core/graph/number-text';
import { colourOfText } from '../../colour-text';
import type { Row } from '../../rows/row';
import { columnTypeOf } from '../../xml/field';
import { listAsJson } from '../../xml/list-text';
import { isOwnTable } from '../model/column-names';
import type { TablePlan } from '../guess/plan';
import type { TableImport } from './table-import';
import { directionOf } from '../guess/roles';

/** Takes one cell of a row into a node or an edge. */
export type CellReader = (row: Row, item: number) => void;

const COLUMN_OF_ROLE: Partial<Record<Role, string>> = { label: LABEL, weight: WEIGHT, id: EDGE_ID };

/** A cell's number in the first of the table's styles that fits, else NaN. */
export function numberIn(row: Row, cell: number, { numberStyles }: TablePlan): number {
  let value = numberStyles[0] === DECIMAL_COMMA ? NaN : row.number(cell);
  for (let style = 0; Number.isNaN(value) && style < numberStyles.length; style++) {
    value = parseDecimal(numberStyles[style].toPlain(row.text(cell)) ?? '');
  }
  return value;
}

/** Makes the readers of a node or edge table's cells, other than those that hold node ids. */
export class CellReaders {
  private readonly attributes: AttributeBuilder;
  private readonly trustsQuotes: boolean;

  constructor(
    private readonly tableImport: TableImport,
    private readonly subject: 'nodes' | 'edges',
  ) {
    const { builder, plan, table } = tableImport;
    this.trustsQuotes = table.hasSchema || isOwnTable(plan.header ?? []);
    this.attributes = builder[subject];
  }

  all(): CellReader[] {
    const { plan, table } = this.tableImport;
    const { roles } = plan;
    const readers: CellReader[] = [];
    const used = new Set([roles.source, roles.target]);
    for (const [role, cell] of Object.entries(roles) as [Role, number][]) {
      const isNodeId = this.subject === 'nodes' && role === 'id';
      const reader = isNodeId ? undefined : this.forRole(role, cell);
      if (reader) readers.push(reader);
      if (isNodeId || !this.keepsName(role, cell)) used.add(cell);
    }
    if (plan.hasRowNames) used.add(0);
    if (table.dictionaries) used.add(2);
    const isKept = (cell: number): boolean => !used.has(cell) && plan.types?.[cell] !== 'ignore';
    return [...readers, ...plan.names.flatMap((_, cell) => (isKept(cell) ? [this.forAttribute(cell)] : []))];
  }

  forAttribute(cell: number, wanted = this.nameOf(cell)): CellReader {
    const { quotesMeanText, kind, types } = this.tableImport.plan;
    // Where nodes and edges share a table, a column is theirs only once it has a value for them.
    let column = kind === 'both' ? undefined : this.newColumn(wanted, cell);
    const type = types?.[cell] ?? '';
    if (type === 'string') column?.keepAsText();
    const isList = type.endsWith('[]');
    const quotesCount = quotesMeanText && type === '';
    return (row, item) => {
      if (row.isEmpty(cell)) return;
      column ??= this.newColumn(wanted, cell);
      if (isList) {
        const list = JSON.stringify(row.text(cell).split(';'));
        return column.setJson(item, listAsJson(list, columnTypeOf(type.slice(0, -2))));
      }
      if (quotesCount && row.quoted[cell] && this.isMarkedAsText(row, cell)) column.keepAsText();
      column.setBytes(item, row.bytes, row.starts[cell], row.ends[cell]);
    };
  }

  /** A column that lends its values to the label, the weight or a coordinate is still wanted under its own name. */
  private keepsName(role: Role, cell: number): boolean {
    const { header, roles } = this.tableImport.plan;
    if (role === 'ends' || role.endsWith('-label')) return true;
    const isAxis = role === 'x' || role === 'y';
    if (isAxis && (roles.x === undefined || roles.y === undefined)) return true;
    const own = isAxis ? role : COLUMN_OF_ROLE[role];
    return own !== undefined && !!header?.[cell] && header[cell].toLowerCase() !== own;
  }

  private nameOf(cell: number): string {
    return this.tableImport.plan.header?.[cell] || (this.tableImport.plan.names[cell] ?? `column ${cell + 1}`);
  }

  private newColumn(wanted: string, cell: number): ColumnBuilder {
    let name = wanted;
    while (this.attributes.hasColumn(name)) name = `${name} (${cell + 1})`;
    const column = this.attributes.column(name);
    column.numberStyles = this.tableImport.plan.numberStyles;
    return column;
  }

  /** In other programs' CSV, quotes say nothing where a comma needs them, or where every cell has them. */
  private isMarkedAsText(row: Row, cell: number): boolean {
    if (this.trustsQuotes) return true;
    return (
      row.quoted.subarray(0, row.count).includes(0) &&
      !row.bytes.subarray(row.starts[cell], row.ends[cell]).includes(COMMA)
    );
  }

  private forRole(role: Role, cell: number): CellReader | undefined {
    const { attributes } = this;
    const { builder, plan } = this.tableImport;
    const columnName = COLUMN_OF_ROLE[role];
    if (columnName) return this.forAttribute(cell, columnName);
    if (role === 'colour')
      return this.orAttribute(
        cell,
        (row) => colourOfText(row.text(cell)),
        (item, colour) => attributes.setColour(item, colour),
      );
    if (role === 'direction')
      return this.orAttribute(
        cell,
        (row) => directionOf(row.text(cell)),
        (item, directed) => builder.setDirected(item, directed),
      );
    const number = (row: Row): number | undefined => {
      const value = numberIn(row, cell, plan);
      return Number.isFinite(Math.fround(value)) && (role !== 'size' || value >= 0) ? value : undefined;
    };
    if (role === 'size') return this.orAttribute(cell, number, (item, size) => attributes.setSize(item, size));
    if (plan.roles.x === undefined || plan.roles.y === undefined) return undefined;
    if (role === 'y')
      return this.orAttribute(cell, number, (item, y, row) =>
        builder.setPosition(item, numberIn(row, plan.roles.x!, plan), y),
      );
    return role === 'x' ? this.orAttribute(cell, number, () => {}) : undefined;
  }

  /** A value that does not fit its column's role is kept as an attribute. */
  private orAttribute<T>(
    cell: number,
    parse: (row: Row) => T | undefined,
    set: (item: number, value: T, row: Row) => void,
  ): CellReader {
    let keep: CellReader | undefined;
    return (row, item) => {
      if (row.isEmpty(cell)) return;
      const value = parse(row);
      if (value !== undefined) return set(item, value, row);
      if (isMissingWord(row.text(cell))) return;
      const { x, y } = this.tableImport.plan.roles;
      const isKeptAnyway = (cell === x && this.keepsName('x', cell)) || (cell === y && this.keepsName('y', cell));
      if (!isKeptAnyway) (keep ??= this.forAttribute(cell))(row, item);
      this.tableImport.report.notice(
        `A value in "${this.nameOf(cell)}" could not be used as such, and is kept as an attribute.`,
        row.line,
      );
    };
  }
}
