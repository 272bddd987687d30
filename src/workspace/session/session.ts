import type { GraphDocument, Layer } from '../../core/document/document';
import type { Positions } from '../../core/graph/graph';
import { hasAllAdjusted } from '../../core/metrics/scores';
import type { Camera } from '../../core/scene/model/camera';
import type { Scene } from '../../core/scene/model/scene';
import type { KnownFile } from '../../engine/file-stamp';
import type { InputFile } from '../../engine/protect-inputs';
import { isWaiting } from '../../engine/recipes';
import { History, type Step } from './history';
import type { Jobs } from '../jobs/jobs';
import { Latest } from '../latest';
import type { Notifier } from '../notifier';
import type { ReportSummary, Result } from '../protocol';
import type { Opened } from '../worker/open';
import { Filtering } from './filtering';
import { Numberings } from './numberings';
import { PassRunner } from './pass-runner';
import { revisionOf } from './revision';
import { ScoreKeeper } from './score-keeper';

/** With 1 for each node that a window of time fades. */
export type UnfadedScene = Result<'scene'> & { faded?: Uint8Array };

/** One open graph: its history, and all that is worked out from the document and kept in step with it. */
export class Session {
  readonly history: History;
  readonly filtering: Filtering;
  readonly passes: PassRunner;
  readonly scores: ScoreKeeper;
  readonly numberings = new Numberings();
  readonly lastScene = new Latest<Promise<UnfadedScene>>();
  readonly lastOrder = { nodes: new Latest<Promise<Uint32Array>>(), edges: new Latest<Promise<Uint32Array>>() };
  readonly startCamera: Camera | null;
  camera: Camera | null;
  report: ReportSummary | null = null;
  /** The files that it was read from, which no export may destroy. */
  inputs: readonly InputFile[] = [];
  /** Where Save goes without asking. */
  project?: KnownFile;
  /** The last step that would be no loss: the first, or one that was saved with no pass still to finish. */
  private safeStep?: Step;
  /** Settles when the saves that were asked for so far have. */
  saving = Promise.resolve();
  /** Settles when the edits that were asked for so far have. */
  changing = Promise.resolve();
  /** What the window's views were last sent. */
  sentPositions: Positions[] = [];
  sentScene?: Scene;
  closed = false;
  private readonly sceneSources = new Latest<object>();
  private readonly dataSources = new Latest<object>();
  private readonly waitingForRest: (() => void)[] = [];

  constructor(
    { document, adjacency }: Pick<Opened, 'document' | 'adjacency'>,
    readonly jobs: Jobs,
    readonly notifier: Notifier,
  ) {
    this.history = new History(document, this.follow);
    this.filtering = new Filtering({ adjacency }, this.history, jobs, notifier, this.follow);
    this.passes = new PassRunner(this.history, this.filtering, jobs, notifier, this.follow);
    this.scores = new ScoreKeeper(jobs, notifier, this.follow);
    this.camera = this.startCamera = document.camera;
    this.safeStep = this.history.step;
    for (const { positions, scores } of document.layers) {
      if (scores && hasAllAdjusted(scores)) this.scores.of(this.filtering.whole).set(positions, scores);
    }
  }

  get document(): GraphDocument {
    return this.history.document;
  }

  get unsaved(): boolean {
    return this.history.step !== this.safeStep;
  }

  get sceneRevision(): number {
    const { graph, appearance } = this.document;
    return revisionOf(this.sceneSources.get([graph, appearance, this.filtering.shown], Object));
  }

  get dataRevision(): number {
    return revisionOf(this.dataSources.get([this.document.graph, this.filtering.shown], Object));
  }

  /** The document as it looks at this moment, to be written to a file. */
  snapshot(): GraphDocument {
    const layers = this.document.layers.map((layer): Layer => {
      const present = this.passes.present(layer);
      const scores = isWaiting(layer) ? undefined : this.scores.of(this.filtering.whole).get(layer.positions);
      return { ...present, scores };
    });
    return { ...this.document, layers, camera: this.camera };
  }

  /** `undefined` where what reached the file is no step's whole result. */
  markSaved(step: Step | undefined): void {
    this.safeStep = step;
    this.notifier.changed();
  }

  /** Resolves once no pass is running or waiting. */
  atRest(): Promise<void> {
    return this.passes.busy ? new Promise((resolve) => this.waitingForRest.push(resolve)) : Promise.resolve();
  }

  /** Starts the work that the document now calls for, and ends the work that it no longer does. */
  readonly follow = (): void => {
    if (this.closed) return;
    this.numberings.note(this.document.graph);
    this.filtering.follow(this.document);
    this.passes.follow(this.document);
    if (this.passes.busy || this.filtering.busy) this.scores.rest();
    else this.scores.follow(this.document, this.filtering.shown);
    if (!this.passes.busy) for (const resolve of this.waitingForRest.splice(0)) resolve();
    this.notifier.changed();
  };

  /** Saves and exports that are under way are left to finish. */
  close(): void {
    this.closed = true;
    this.scores.rest();
    this.passes.chart?.abandon();
    this.jobs.discard('layout', 'tune', 'analysis', 'filter', 'edit');
  }
}
