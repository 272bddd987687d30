import type { Cells } from '../model/cells';
import type { Ends } from '../model/column-names';
import { pairProfile, profileOf, type ColumnProfile, type PairProfile } from './profile';

/** Values are compared among this many columns. */
const MOST_COLUMNS = 60;

/** The sampled columns of a table, each profiled when it is first asked for. */
export class SampledColumns {
  readonly width: number;
  private readonly profiles: ColumnProfile[] = [];

  constructor(
    /** Empty if there is none. */
    readonly header: readonly string[],
    readonly body: Cells,
    /** Whether a column was marked as an attribute, whatever its name. */
    readonly isReserved: (column: number) => boolean,
  ) {
    this.width = header.length || body.reduce((most, row) => Math.max(most, row.length), 0);
  }

  /** The unnamed first column in which pandas and R number the rows. */
  get hasRowNumbers(): boolean {
    const isUnnamed = this.header.length > 1 && /^(|Unnamed: 0|\.\.\.1)$/.test(this.header[0]);
    return isUnnamed && this.body.every(([first = '']) => /^\d*$/.test(first));
  }

  /** The columns whose values are compared. */
  get all(): number[] {
    return Array.from({ length: Math.min(this.width, MOST_COLUMNS) }, (_, at) => at).slice(Number(this.hasRowNumbers));
  }

  name(column: number): string {
    return this.header[column] ?? '';
  }

  profile(column: number): ColumnProfile {
    return (this.profiles[column] ??= profileOf(this.body, column));
  }

  pair([a, b]: Ends): PairProfile {
    return pairProfile(this.profile(a), this.profile(b));
  }
}
