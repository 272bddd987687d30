import type { Viewport } from '../model/camera';
import type { Rect } from './label';

const CELL = 48;

/** Rectangles in a view, filed under each cell of a grid that they reach into. */
export class RectIndex<Item extends Rect> {
  private readonly cells: Item[][];
  private readonly columns: number;
  private readonly rows: number;

  constructor({ width, height }: Viewport) {
    this.columns = Math.floor(width / CELL) + 1;
    this.rows = Math.floor(height / CELL) + 1;
    this.cells = Array.from({ length: this.columns * this.rows }, () => []);
  }

  add(item: Item): void {
    for (let row = this.rowAt(item.top); row <= this.rowAt(item.bottom); row++) {
      for (let column = this.columnAt(item.left); column <= this.columnAt(item.right); column++) {
        this.cells[row * this.columns + column].push(item);
      }
    }
  }

  /** Tests each item that may lie within a distance of the box, once, until one passes. */
  some(box: Rect, distance: number, test: (item: Item) => boolean): boolean {
    const firstRow = this.rowAt(box.top - distance);
    const firstColumn = this.columnAt(box.left - distance);
    const lastRow = this.rowAt(box.bottom + distance);
    const lastColumn = this.columnAt(box.right + distance);
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        for (const item of this.cells[row * this.columns + column]) {
          const met = (row > firstRow && item.top < row * CELL) || (column > firstColumn && item.left < column * CELL);
          if (!met && test(item)) return true;
        }
      }
    }
    return false;
  }

  private rowAt(y: number): number {
    return Math.min(this.rows - 1, Math.max(0, Math.floor(y / CELL) || 0));
  }

  private columnAt(x: number): number {
    return Math.min(this.columns - 1, Math.max(0, Math.floor(x / CELL) || 0));
  }
}
