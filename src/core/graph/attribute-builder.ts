import { ColumnBuilder, type ColumnType } from './column-builder';
import type { Column } from './columns';
import { EDGE_ID, LABEL, type Colours } from './graph';
import { GrowingArray } from './growing-array';
import { checkLimit } from './limits';

export interface Attributes {
  columns: Column[];
  colours?: Colours;
  sizes?: Float32Array;
}

/** Collects all that is said about the nodes, or about the edges, of a graph. */
export class AttributeBuilder {
  private readonly columns = new Map<string, ColumnBuilder>();
  private readonly colours = new GrowingArray(Uint32Array);
  private readonly sizes = new GrowingArray(Float32Array, NaN);

  /** The column of this name, made at first use. With no declared type its values decide, but labels and ids are text. */
  column(name: string, declared?: ColumnType): ColumnBuilder {
    let column = this.columns.get(name);
    if (column) return column;
    checkLimit('attributes', this.columns.size + 1);
    column = new ColumnBuilder(name, declared);
    if (declared === undefined && (name === LABEL || name === EDGE_ID)) column.keepAsText();
    this.columns.set(name, column);
    return column;
  }

  hasColumn(name: string): boolean {
    return this.columns.has(name);
  }

  /** `colour` is packed as in `Colours`. */
  setColour(row: number, colour: number): void {
    this.colours.set(row, colour);
  }

  setSize(row: number, size: number): void {
    if (size >= 0 && Number.isFinite(Math.fround(size))) this.sizes.set(row, size);
  }

  finish(rowCount: number, notice?: (text: string) => void): Attributes {
    const columns = [...this.columns.values()].filter((column) => !column.isBlank);
    return {
      columns: columns.map((column) => column.finish(rowCount, notice)),
      colours: this.colours.length > 0 ? this.colours.finish(rowCount) : undefined,
      sizes: this.sizes.length > 0 ? this.sizes.finish(rowCount) : undefined,
    };
  }
}
