import { Cancelled, InputError } from '../errors';
import type { Positions } from '../graph/graph';
import { DEFAULT_MODEL, modelNotice, type ForceModel, type Forces } from '../layout/options';
import type { Pass, PassMonitor, PassResult } from '../layout/pass';
import type { Probe } from '../metrics/probe';

export interface TuneGoal {
  /** 0 is all for distances, and 1 all for neighbourhoods. */
  balance: number;
  seconds: number;
}

type Custom = Extract<Pass, { kind: 'custom' }>;

export interface Tuning {
  start: Positions;
  /** The forces that made `start`, from which the search sets out. */
  forces: Forces;
  probe: Probe;
  run(pass: Custom, monitor: PassMonitor): Promise<PassResult>;
  monitor: PassMonitor & { now(): number };
  /** Shows the best so far. */
  show(positions: Positions): void;
}

interface Trial {
  pass: Custom;
  result: PassResult;
  merit: number;
}

const MOST_ITERATIONS = 200;
const FEWEST_ITERATIONS = 10;
/** Trials are shortened until about this many fit in the time. */
const TRIALS_WANTED = 12;
const FIRST_FACTOR = 2.5;
const FINEST_FACTOR = 1.05;
/** Keeps a score near 0 from making a trifling change look like a large one. */
const SCORE_FLOOR = 0.005;

/** The parent's forces, two that trade distances for neighbourhoods or the reverse, and the paper's. */
function firstGuesses(parent: ForceModel): ForceModel[] {
  const forNeighbours = scaled(scaled(parent, 'alpha', 0.3), 'gamma', 2);
  const forDistances = scaled(scaled(parent, 'beta', 0.375), 'gamma', 0.5);
  return [parent, forNeighbours, forDistances, DEFAULT_MODEL];
}

/**
 * A compass search over α, β and γ − 1 on a log scale. Every trial starts from the same positions, so that re-running
 * the winner gives the same picture. A stop or the deadline ends the search with the best so far.
 */
export async function autoTune(tuning: Tuning, goal: TuneGoal): Promise<Trial> {
  const search = new Search(tuning, goal);
  const before = search.meritOf(tuning.start);
  try {
    await search.run();
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
    if (!search.best && !search.outOfTime) throw error;
  }
  const { best } = search;
  if (!best) throw new InputError(`Auto-tune could not finish one trial in ${goal.seconds} s. Give it more time.`);
  if (best.merit <= before)
    tuning.monitor.notice('Auto-tune found nothing better than the layer that it started from.');
  return best;
}

class Search {
  best?: Trial;
  private iterations = FEWEST_ITERATIONS;
  private readonly tried = new Set<string>();
  private readonly started: number;

  constructor(
    private readonly tuning: Tuning,
    private readonly goal: TuneGoal,
  ) {
    this.started = tuning.monitor.now();
  }

  get outOfTime(): boolean {
    return this.spent >= 1;
  }

  /** Relative changes count, since stress and NP1 have no common unit. */
  meritOf(positions: Positions): number {
    const { stress, np1 } = this.tuning.probe(positions);
    const { balance } = this.goal;
    return balance * Math.log(np1.value + SCORE_FLOOR) - (1 - balance) * Math.log(stress.value + SCORE_FLOOR);
  }

  async run(): Promise<void> {
    const guesses = firstGuesses(this.tuning.forces).filter((model) => this.isSound(model));
    await this.fitTrialsToTime(guesses[0]);
    for (const model of guesses) await this.improves(model);
    for (let factor = FIRST_FACTOR; factor > FINEST_FACTOR;) {
      if (!(await this.stepAround(factor))) factor = Math.sqrt(factor);
    }
  }

  private get spent(): number {
    return (this.tuning.monitor.now() - this.started) / (1000 * this.goal.seconds);
  }

  private async fitTrialsToTime(model: ForceModel): Promise<void> {
    const before = this.spent;
    await this.improves(model);
    const affordable = Math.floor(FEWEST_ITERATIONS / (TRIALS_WANTED * (this.spent - before)));
    this.iterations = Math.max(FEWEST_ITERATIONS, Math.min(MOST_ITERATIONS, affordable));
  }

  private async stepAround(factor: number): Promise<boolean> {
    let moved = false;
    for (const name of ['alpha', 'gamma', 'beta'] as const) {
      const from = (this.best as Trial).pass;
      const improved =
        (await this.improves(scaled(from, name, 1 / factor))) || (await this.improves(scaled(from, name, factor)));
      moved ||= improved;
    }
    return moved;
  }

  private isSound(model: ForceModel): boolean {
    return model.gamma > 1 && !modelNotice({ ...model, locality: this.tuning.forces.locality });
  }

  private async improves({ alpha, beta, gamma }: ForceModel): Promise<boolean> {
    const pass: Custom = { kind: 'custom', alpha, beta, gamma, iterations: this.iterations };
    const key = JSON.stringify(pass);
    if (this.tried.has(key) || !this.isSound(pass)) return false;
    this.tried.add(key);
    const result = await this.tuning.run(pass, { progress: this.progress, notice: this.tuning.monitor.notice });
    const merit = this.meritOf(result.positions);
    if (this.best && !(merit > this.best.merit)) return false;
    this.best = { pass, result, merit };
    this.tuning.show(result.positions);
    return true;
  }

  private readonly progress = (): void => {
    this.tuning.monitor.progress(`Trial ${this.tried.size}`, Math.min(1, this.spent));
    if (this.outOfTime) throw new Cancelled();
  };
}

function scaled(model: ForceModel, name: keyof ForceModel, factor: number): ForceModel {
  const least = name === 'gamma' ? 1 : 0;
  return { ...model, [name]: Number((least + (model[name] - least) * factor).toPrecision(3)) };
}
