import { sharedArray } from '../../core/shared-array';

/** On `stop` a job gives back what it reached, if it can. On `discard` nobody wants that. */
const ORDERS = ['run', 'pause', 'stop', 'discard'] as const;
const ORDER = 0;
const FRAME_WANTED = 1;

export type Order = (typeof ORDERS)[number];

/** Steers a job through shared memory, since a busy worker reads no messages. */
export class Control {
  constructor(readonly cells: Int32Array = sharedArray(Int32Array, 2)) {}

  get order(): Order {
    return ORDERS[Atomics.load(this.cells, ORDER)];
  }

  get ending(): boolean {
    return this.order === 'stop' || this.order === 'discard';
  }

  /** A job that was told to end is never taken up again. */
  give(order: Order): void {
    if (this.ending && order !== 'discard') return;
    Atomics.store(this.cells, ORDER, ORDERS.indexOf(order));
    Atomics.notify(this.cells, ORDER);
  }

  waitWhilePaused(): void {
    while (this.order === 'pause') Atomics.wait(this.cells, ORDER, ORDERS.indexOf('pause'));
  }

  wantFrame(): void {
    Atomics.store(this.cells, FRAME_WANTED, 1);
  }

  get wishesFrame(): boolean {
    return Atomics.load(this.cells, FRAME_WANTED) === 1;
  }

  takeFrameWish(): boolean {
    return Atomics.exchange(this.cells, FRAME_WANTED, 0) === 1;
  }
}
