import { InputError } from '../../../core/errors';
import { checkLimit } from '../../../core/graph/limits';
import type { ArchiveEntry } from '../../input/contents';
import { Row, visitAtLine, type RowVisitor } from '../../rows/row';
import type { Sheet } from './sheets';
import { readPart, type PartHandlers } from './workbook-parts';

/** The most that LibreOffice has. Only empty cells and rows may be repeated beyond them. */
const MOST = { columns: 2 ** 14, rows: 2 ** 24 };

class SheetEnded extends Error {}

function repeatsOf(count: string | undefined): number {
  return Math.max(1, Math.floor(Number(count)) || 1);
}

/** A cell's value, which for all but text is in its tag and not as shown. A code keeps the zeros that it is shown with. */
function cellText(cell: Record<string, string>, shown: string): string {
  const type = cell['office:value-type'];
  if (cell['calcext:value-type'] === 'error') return '';
  if (type === 'date') return (cell['office:date-value'] ?? shown).replace(/T00:00:00$/, '');
  if (type === 'boolean') return cell['office:boolean-value'] ?? shown;
  if (type === 'time') return /^PT(\d+)H(\d+)M(\d+)/.exec(cell['office:time-value'])?.slice(1).join(':') ?? shown;
  return type === 'string' || /^0\d+$/.test(shown) ? shown : (cell['office:value'] ?? shown);
}

class SheetScanner implements PartHandlers {
  private readonly row = new Row();
  private sheet = -1;
  private rowRepeats = 1;
  private emptyCells = 0;
  private cell: Record<string, string> = {};
  private paragraphs: string[] = [];
  private inParagraph = false;
  private inNote = false;

  constructor(
    private readonly wanted: number,
    private readonly visit: RowVisitor,
  ) {}

  readonly open = (name: string, attributes: Record<string, string>): void => {
    if (name === 'table') this.sheet++;
    this.inNote ||= name === 'annotation';
    if (this.sheet !== this.wanted || this.inNote) return;
    if (name === 'table-row') {
      this.rowRepeats = repeatsOf(attributes['table:number-rows-repeated']);
      this.row.count = this.emptyCells = 0;
    } else if (name.endsWith('table-cell')) [this.cell, this.paragraphs] = [attributes, []];
    else if (name === 'p') this.inParagraph = this.paragraphs.push('') > 0;
    else if (name === 's') this.text(' '.repeat(Math.min(MOST.columns, repeatsOf(attributes['text:c']))));
    else if (name === 'tab' || name === 'line-break') this.text(name === 'tab' ? '\t' : '\n');
  };

  readonly text = (text: string): void => {
    if (!this.inParagraph || this.inNote || this.paragraphs.length === 0) return;
    checkLimit('tokenBytes', (this.paragraphs[this.paragraphs.length - 1] += text).length);
  };

  readonly close = (name: string): void => {
    if (name === 'annotation') this.inNote = false;
    if (this.sheet !== this.wanted || this.inNote) return;
    if (name === 'p') this.inParagraph = false;
    else if (name.endsWith('table-cell')) this.closeCell();
    else if (name === 'table-row') this.closeRow();
    else if (name === 'table') throw new SheetEnded();
  };

  private closeCell(): void {
    const { row } = this;
    const text = cellText(this.cell, this.paragraphs.join('\n').trim());
    const repeats = repeatsOf(this.cell['table:number-columns-repeated']);
    if (text === '') return void (this.emptyCells += repeats);
    if (row.count + this.emptyCells + repeats > MOST.columns)
      throw new InputError('a row has more cells than a sheet can.');
    checkLimit('lineBytes', repeats * text.length);
    for (; this.emptyCells > 0; this.emptyCells--) row.pushText('', false);
    for (let copy = 0; copy < repeats; copy++) row.pushText(text, false);
  }

  private closeRow(): void {
    const { row, rowRepeats } = this;
    if (row.count === 0) return void (row.line += rowRepeats);
    if (row.line + rowRepeats > MOST.rows) throw new InputError('there are more rows than a sheet can have.');
    for (let copy = 0; copy < rowRepeats; copy++) {
      row.line++;
      // Reading may change a row.
      visitAtLine(rowRepeats > 1 ? row.copy() : row, this.visit);
    }
  }
}

/** The sheets of an OpenDocument spreadsheet. All are in one part, which is streamed anew for each. */
export async function odsSheets(entries: readonly ArchiveEntry[]): Promise<Sheet[]> {
  const content = entries.find(({ path }) => path === 'content.xml');
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string>();
  let style = '';
  let isSpreadsheet = false;
  await readPart(content, {
    open(name, attributes) {
      isSpreadsheet ||= name === 'spreadsheet';
      if (name === 'style') style = attributes['style:name'];
      if (name === 'table-properties' && attributes['table:display'] === 'false') hiddenStyles.add(style);
      if (name !== 'table') return;
      const index = sheets.length;
      const scan = (visit: RowVisitor): Promise<void> =>
        readPart(content, new SheetScanner(index, visit)).catch((error: unknown) => {
          if (!(error instanceof SheetEnded)) throw error;
        });
      const isHidden = hiddenStyles.has(attributes['table:style-name']);
      checkLimit('attributes', sheets.push({ name: attributes['table:name'] ?? '', isHidden, scan }));
    },
  });
  if (!isSpreadsheet)
    throw new InputError('this kind of office document cannot be read. Save it as .xlsx, .ods or CSV.');
  return sheets;
}
