import { InputError } from '../../../core/errors';
import { Row, visitAtLine, type RowVisitor } from '../../rows/row';

// What Parquet and Arrow share: typed columns, which are handed on as rows of text.

export interface TypedColumn {
  readonly name: string;
  spell(value: unknown): string;
}

const ROWS_PER_REPORT = 1 << 15;
/** Where pandas keeps a frame's index. */
const INDEX_COLUMN = '__index_level_0__';

export function indexFirst<T extends TypedColumn>(columns: T[]): T[] {
  return columns.sort((a, b) => Number(b.name === INDEX_COLUMN) - Number(a.name === INDEX_COLUMN));
}

export function damagedFile(format: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  // A library's own errors say what is wrong; the others only say where it stumbled.
  const isTelling = error instanceof Error && error.name === 'Error' && !/undefined|\[object /.test(error.message);
  const detail = isTelling ? ` (${error.message.slice(0, 100)})` : '';
  return new InputError(`the ${format} file is damaged, or uses a feature that is not supported${detail}.`);
}

export class ColumnRows {
  private readonly row = new Row();

  /** Visits the header at once. */
  constructor(
    private readonly columns: readonly TypedColumn[],
    private readonly rowCount: number,
    private readonly visit: RowVisitor,
    private readonly onProgress: (fraction: number) => void,
  ) {
    this.row.line = 1;
    for (const { name } of columns) this.row.pushText(name === INDEX_COLUMN ? '' : name, false);
    visit(this.row);
  }

  /** Visits the next `count` rows. */
  add(count: number, valueAt: (column: number, row: number) => unknown): void {
    const { row, columns } = this;
    for (let at = 0; at < count; at++) {
      if (at % ROWS_PER_REPORT === 0) this.onProgress((row.line - 1) / this.rowCount);
      row.count = 0;
      row.line++;
      for (let column = 0; column < columns.length; column++) {
        const value = valueAt(column, at);
        const isMissing = value === null || value === undefined || Number.isNaN(value);
        row.pushText(isMissing ? '' : columns[column].spell(value), typeof value === 'string');
      }
      visitAtLine(row, this.visit);
    }
  }
}
