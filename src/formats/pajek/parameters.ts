import type { AttributeBuilder } from '../../core/graph/attribute-builder';
import { LABEL } from '../../core/graph/graph';
import { colourOfText } from '../colour-text';
import type { ImportReport } from '../import-report';
import type { Row } from '../rows/row';

const SHAPES = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;

/** Pajek takes CSS's basic names, RGBff8000, and RGB(1,0.5,0). */
function pajekColour(text: string): number | undefined {
  const shares = /^rgb\((.*)\)$/i.exec(text)?.[1].split(',');
  if (shares) return colourOfText(`rgb(${shares.map((share) => `${100 * Number(share)}%`).join()})`);
  return colourOfText(text.replace(/^rgb/i, '#'));
}

/** The parameters that set the colour and size of a vertex or a line. */
export interface Look {
  readonly colour: string;
  readonly size: readonly string[];
  readonly label?: string;
}

export const VERTEX_LOOK: Look = { colour: 'ic', size: ['x_fact', 's_size', 'size'] };
export const LINE_LOOK: Look = { colour: 'c', size: ['w'], label: 'l' };

export class ParameterReader {
  constructor(
    private readonly attributes: AttributeBuilder,
    private readonly look: Look,
    private readonly report: ImportReport,
  ) {}

  /**
   * Reads what ends a line: a shape, pairs of a name and a value, and the times at which the item exists. `place` takes
   * the numbers that belong to no name, and returns the cell after them.
   */
  read(row: Row, first: number, item: number, place?: (cell: number) => number): void {
    for (let cell = first; cell < row.count; cell++) {
      const name = row.text(cell);
      if (name.startsWith('[')) {
        this.report.notice('Time intervals were left out.', row.line);
        while (cell < row.count && !row.text(cell).endsWith(']')) cell++;
      } else if (place && !Number.isNaN(row.number(cell))) cell = place(cell) - 1;
      else if (SHAPES.test(name)) this.attributes.column('shape').set(item, name);
      else if (cell + 1 < row.count) this.set(item, name, row, ++cell);
      else this.report.notice('A parameter with no value was left out.', row.line);
    }
  }

  private set(item: number, name: string, row: Row, cell: number): void {
    const { attributes, look } = this;
    const key = name.toLowerCase();
    const colour = key === look.colour ? pajekColour(row.text(cell)) : undefined;
    if (colour !== undefined) attributes.setColour(item, colour);
    else if (look.size.includes(key) && row.number(cell) >= 0) attributes.setSize(item, row.number(cell));
    else attributes.column(key === look.label ? LABEL : name).setText(item, row.text(cell));
  }
}
