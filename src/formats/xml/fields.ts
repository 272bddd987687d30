import type { AttributeBuilder } from '../../core/graph/attribute-builder';
import { findColumn, valueAt, type Column } from '../../core/graph/columns';
import { WEIGHT } from '../../core/graph/graph';
import { checkLimit } from '../../core/graph/limits';
import type { ImportReport } from '../import-report';
import { quoted } from '../line-error';
import { freeName } from '../records/free-name';
import { Span } from '../scanning/span';
import { WordCache } from '../scanning/word-cache';
import { columnTypeOf, Field } from './field';

/** Keeps the columns of a tag's own attributes apart from declared ones of the same name, until `settle`. */
const INLINE = '\0';
const INLINE_TEXT = /^(id|label|labels|kind|parent)$/;

/** The attributes of the nodes, or of the edges, of an XML file. */
export class Fields {
  private readonly byId = new Map<string, Field>();
  private readonly byInlineName = new Map<string, Field>();
  private readonly defaults: { field: Field; value: Span }[] = [];
  private readonly ids = new WordCache();

  constructor(
    readonly attributes: AttributeBuilder,
    private readonly report: ImportReport,
  ) {}

  declare(id: string, title: string, type: string): Field {
    const known = this.byId.get(id);
    if (known?.column.name === title) return known;
    // NetworkX declares an attribute once for each type that its values have.
    const isRepeat = [...this.byId.values()].some((field) => field.column.name === title && field.declared === type);
    const name = isRepeat ? freeName(title, (taken) => this.attributes.hasColumn(taken)) : title;
    checkLimit('attributes', this.byId.size + 1);
    if (name !== title)
      this.report.notice(`Two attributes are called ${quoted(title)}, so one became ${quoted(name)}.`);
    // Weights are numbers even where a program declares every attribute as a string.
    const field = this.fieldFor(name, /^weight$/i.test(name) && type === 'string' ? '' : type);
    this.byId.set(id, field);
    return field;
  }

  setDefault(field: Field, value: Span): void {
    if (!this.defaults.some((known) => known.field === field))
      this.defaults.push({ field, value: Span.of(value.text()) });
  }

  /** The attribute that a value refers to. One that was never declared is named after the reference. */
  referredTo({ bytes, start, end }: Span): Field {
    const id = this.ids.get(bytes, start, end);
    return this.byId.get(id) ?? this.undeclared(id);
  }

  /** An attribute whose every value comes with its name and type, as in XGMML. */
  named(name: string, type: string): Field {
    const id = `${type} ${name}`;
    if (!this.byId.has(id)) this.byId.set(id, this.fieldFor(name, type));
    return this.byId.get(id)!;
  }

  /** An attribute that is written in the tag of a node or an edge, as a label is in GEXF. */
  inline(name: string): Field {
    let field = this.byInlineName.get(name);
    if (field) return field;
    if (name === WEIGHT) field = this.fieldFor(WEIGHT, 'double');
    else field = this.fieldFor(INLINE + name, INLINE_TEXT.test(name) ? 'string' : '');
    this.byInlineName.set(name, field);
    return field;
  }

  applyDefaults(row: number): void {
    for (const { field, value } of this.defaults) if (!field.column.has(row)) field.set(row, value);
  }

  private undeclared(id: string): Field {
    this.report.notice(`The attribute ${quoted(id)} is not declared, so its values decided its type.`);
    const field = this.fieldFor(id, '');
    this.byId.set(id, field);
    return field;
  }

  private fieldFor(name: string, type: string): Field {
    return new Field(this.attributes.column(name, columnTypeOf(type)), type);
  }
}

/** Gives inline columns their names, and puts them first. A declared namesake stays only if it says something else. */
export function settle(columns: readonly Column[], rows: number): Column[] {
  const inline = columns
    .filter((column) => column.name.startsWith(INLINE))
    .map((column) => ({ ...column, name: column.name.slice(INLINE.length) }));
  const settled: Column[] = [...inline];
  for (const column of columns.filter(({ name }) => !name.startsWith(INLINE))) {
    const namesake = findColumn(inline, column.name);
    const isTaken = (name: string): boolean => !!(findColumn(settled, name) ?? findColumn(columns, name));
    if (!namesake) settled.push(column);
    else if (addsTo(namesake, column, rows)) settled.push({ ...column, name: freeName(column.name, isTaken) });
  }
  return settled;
}

function addsTo(first: Column, second: Column, rows: number): boolean {
  for (let row = 0; row < rows; row++) {
    const value = valueAt(second, row);
    if (value !== undefined && String(value) !== String(valueAt(first, row))) return true;
  }
  return false;
}
