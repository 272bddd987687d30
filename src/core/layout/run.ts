import type { Positions } from '../graph/graph';
import type { breadthFirst } from '../graph/renumber';
import type { Random } from '../random';
import type { Backend, System } from './backend';
import type { NetworkKernels } from './network-kernels';
import type { PassMonitor } from './pass';
import { solve, type Stage } from './solver';
import type { PivotBackend } from './pivot-kernels';

/** What carries out the heavy steps of a pass. */
export interface Compute {
  backend: Backend;
  breadthFirst: typeof breadthFirst;
  pivots: PivotBackend;
  networks: NetworkKernels;
}

/** A stretch of a pass: it takes a part of the progress bar, and knows how its positions become the caller's. */
export class Run {
  constructor(
    readonly compute: Compute,
    readonly random: Random,
    private readonly monitor: PassMonitor,
    /** Seconds by phase. */
    readonly phases: Record<string, number> = {},
    private readonly span = { from: 0, to: 1 },
    private readonly present = (positions: Positions): Positions => positions,
  ) {}

  /** The part of this stretch between two fractions of it. */
  between(from: number, to: number): Run {
    const span = { from: this.overall(from), to: this.overall(to) };
    return new Run(this.compute, this.random, this.monitor, this.phases, span, this.present);
  }

  /** For work on other nodes or in another unit. `convert` may change the array that it is given. */
  through(convert: (positions: Positions) => Positions): Run {
    const present = (positions: Positions): Positions => this.present(convert(positions));
    return new Run(this.compute, this.random, this.monitor, this.phases, this.span, present);
  }

  /** For work on groups of nodes. `expand` gives each node the place of its group. */
  coarse(expand: (positions: Positions) => Positions): Run {
    const monitor: PassMonitor = {
      ...this.unseen().monitor,
      wantsFrame: () => this.wantsFrame(true),
      frame: (read) => this.monitor.frame?.(read, true),
    };
    return new Run(this.compute, this.random, monitor, this.phases, this.span, this.present).through(expand);
  }

  /** For work that is not to be watched. */
  unseen(): Run {
    const monitor: PassMonitor = {
      progress: (phase, fraction) => this.monitor.progress(phase, fraction),
      notice: (text) => this.notice(text),
      rest: async () => this.monitor.rest?.(),
    };
    return new Run(this.compute, this.random, monitor, this.phases, this.span);
  }

  progress(phase: string, fraction: number): void {
    this.monitor.progress(phase, this.overall(fraction));
  }

  notice(text: string): void {
    this.monitor.notice(text);
  }

  timed<T>(phase: string, work: () => T): T {
    this.progress(phase, 0);
    const started = performance.now();
    const result = work();
    this.addTime(phase, started);
    return result;
  }

  async solve(phase: string, system: System, stage: Stage): Promise<Positions> {
    const started = performance.now();
    const positions = await solve(this.compute.backend, system, stage, this.random, async (fraction, simulation) => {
      if (this.wantsFrame()) {
        await simulation.fetch?.();
        this.monitor.frame?.(() => this.present(simulation.positions()));
      }
      this.progress(phase, fraction);
      return this.monitor.rest?.();
    });
    this.addTime(phase, started);
    return positions;
  }

  private wantsFrame(coarse?: boolean): boolean {
    return this.monitor.frame !== undefined && (this.monitor.wantsFrame?.(coarse) ?? true);
  }

  private overall(fraction: number): number {
    return this.span.from + (this.span.to - this.span.from) * fraction;
  }

  private addTime(phase: string, started: number): void {
    this.phases[phase] = (this.phases[phase] ?? 0) + (performance.now() - started) / 1000;
  }
}
