import { sharedArray } from '../shared-array';
import { asBooleans, asNumbers } from './column-inference';
import type { Column, Value } from './columns';
import { GrowingArray } from './growing-array';
import { parseCanonical, PLAIN_NUMBERS, type NumberStyle } from './number-text';
import { TextSet } from './text-set';
import { Utf8Scratch } from './utf8';

export type ColumnType = Column['type'];

const scratch = new Utf8Scratch();

/**
 * Collects one attribute, by rows in any order, and settles its type when all are in. Until then a value is held as a
 * number only if that loses nothing of its spelling, so a column that turns out to be text has every value as written.
 */
export class ColumnBuilder {
  /** The ways in which numbers may be written here, likeliest first. */
  numberStyles: readonly NumberStyle[] = [PLAIN_NUMBERS];
  private numbers = new GrowingArray(Float64Array, NaN);
  private readonly codes = new GrowingArray(Int32Array, -1);
  private readonly texts = new TextSet();
  private holdsStrings = false;
  private holdsJson = false;
  private holdsOtherThanJson = false;

  constructor(
    readonly name: string,
    private readonly declared?: ColumnType,
  ) {}

  /** Whether there is neither a value nor a declared type. */
  get isBlank(): boolean {
    return this.numbers.length === 0 && this.codes.length === 0 && this.declared === undefined;
  }

  has(row: number): boolean {
    return this.codeAt(row) >= 0 || (row < this.numbers.length && !Number.isNaN(this.numbers.values[row]));
  }

  /** A value whose type the file states, as JSON does: a string stays text. */
  set(row: number, value: Value): void {
    if (typeof value === 'number') return this.setNumber(row, value);
    if (typeof value === 'string') this.keepAsText();
    this.setText(row, String(value));
  }

  setNumber(row: number, value: number): void {
    this.numbers.open(row);
    this.numbers.values[row] = value;
    if (row < this.codes.length) this.codes.values[row] = -1;
  }

  /** A value as written, which is read as the declared type or as the one that fits the whole column. */
  setText(row: number, text: string): void {
    const end = scratch.write(text);
    this.setBytes(row, scratch.bytes, 0, end);
  }

  /** The same as `setText`, from UTF-8. */
  setBytes(row: number, bytes: Uint8Array, start: number, end: number): void {
    const mayBeNumber = this.declared === undefined || this.declaresNumbers;
    const value = mayBeNumber && !this.holdsStrings ? parseCanonical(bytes, start, end) : NaN;
    if (!Number.isNaN(value)) return this.setNumber(row, value);
    this.holdsOtherThanJson = true;
    this.codes.open(row);
    this.codes.values[row] = this.texts.add(bytes, start, end);
  }

  /** A list or an object, as JSON text. */
  setJson(row: number, json: string): void {
    this.holdsJson = true;
    this.setCode(row, json);
  }

  /** Says that some value is text, whatever it looks like. */
  keepAsText(): void {
    this.holdsStrings = true;
  }

  finish(rowCount: number, notice?: (text: string) => void): Column {
    const mayBeTyped = !this.holdsStrings && !this.holdsJson && this.declared !== 'text' && this.declared !== 'json';
    const typed = mayBeTyped ? (this.finishBooleans(rowCount) ?? this.finishNumbers(rowCount, notice)) : undefined;
    if (typed) return typed;
    if (this.declaresNumbers || this.declared === 'boolean') {
      notice?.(`The attribute "${this.name}" is kept as text, since not all of its values fit its declared type.`);
    }
    this.spellNumbers();
    const isJson = this.declared === 'json' || (this.holdsJson && !this.holdsOtherThanJson);
    const codes = this.codes.finish(rowCount);
    return { name: this.name, type: isJson ? 'json' : 'text', codes, texts: this.texts.finish() };
  }

  private get declaresNumbers(): boolean {
    return this.declared === 'integer' || this.declared === 'number';
  }

  private codeAt(row: number): number {
    return row < this.codes.length ? this.codes.values[row] : -1;
  }

  private setCode(row: number, text: string): void {
    const end = scratch.write(text);
    this.codes.set(row, this.texts.add(scratch.bytes, 0, end));
  }

  private spellNumbers(): void {
    for (let row = 0; row < this.numbers.length; row++) {
      const value = this.numbers.values[row];
      if (Number.isNaN(value) || this.codeAt(row) >= 0) continue;
      this.holdsOtherThanJson = true;
      this.setCode(row, String(value));
    }
    this.numbers = new GrowingArray(Float64Array, NaN);
  }

  private finishBooleans(rowCount: number): Column | undefined {
    const declared = this.declared === 'boolean';
    if (declared) this.spellNumbers();
    if (this.declaresNumbers || this.numbers.length > 0) return undefined;
    const byCode = asBooleans(this.texts, declared);
    if (!byCode || !(declared || byCode.some(Number.isFinite))) return undefined;
    const values = sharedArray(Int8Array, rowCount);
    for (let row = 0; row < rowCount; row++) {
      const code = this.codeAt(row);
      values[row] = code < 0 || Number.isNaN(byCode[code]) ? -1 : byCode[code];
    }
    return { name: this.name, type: 'boolean', values };
  }

  private finishNumbers(rowCount: number, notice?: (text: string) => void): Column | undefined {
    for (const style of this.numberStyles) {
      if (style !== PLAIN_NUMBERS) {
        if (!asNumbers(this.texts, style, this.declaresNumbers)) continue;
        // What was taken for 1.234 may be a thousand and more in this style.
        this.spellNumbers();
      }
      const byCode = asNumbers(this.texts, style, this.declaresNumbers);
      if (!byCode || !(this.declaresNumbers || this.numbers.length > 0 || byCode.some(Number.isFinite))) continue;
      if (style !== this.numberStyles[0])
        notice?.(`The numbers in "${this.name}" were read with ${style.description}.`);
      return this.numberColumn(rowCount, byCode);
    }
    return undefined;
  }

  private numberColumn(rowCount: number, byCode: Float64Array): Column {
    const values = this.numbers.finish(rowCount);
    let whole = this.declared !== 'number';
    for (let row = 0; row < rowCount; row++) {
      const code = this.codeAt(row);
      if (code >= 0) values[row] = byCode[code];
      whole &&= Number.isSafeInteger(values[row]) || Number.isNaN(values[row]);
    }
    return { name: this.name, type: whole ? 'integer' : 'number', values };
  }
}
