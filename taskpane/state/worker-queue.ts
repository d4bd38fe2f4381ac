import { transfer } from "comlink";
import type { CancellableWorker, Remote } from "../../functions/worker/cancellable-worker.js";
import type { Grid } from "../../src/cells/grid.js";
import { EviError } from "../../src/errors.js";
import type { AnalysisApi } from "../analysis/api.js";
import type { Dataset } from "../analysis/dataset.js";
import { COMPANIONS } from "../source/source.js";
import { track } from "./activity.js";
import { messageOf, type Outcome, type PaneStore } from "./state.js";

export type AnalysisWorker = Pick<CancellableWorker<AnalysisApi>, "run" | "warmUp">;

export interface Job<T> {
  readonly label: string;
  readonly dataset?: Dataset;
  /** Jobs of one topic differ only in k. A running job may finish while its topic is wanted, and is ended otherwise. */
  readonly topic?: string;
  work(remote: Remote<AnalysisApi>): Promise<T | EviError>;
  done(outcome: Outcome<T>): void;
}

const CANCELLED = { problem: { message: "Cancelled.", passing: true } };

/** Feeds one worker. Each slot has at most one job waiting, the latest, and the slots take turns. */
export class WorkerQueue {
  private readonly waiting = new Map<string, Job<unknown>>();
  private running?: { readonly slot: string; readonly job: Job<unknown>; readonly controller: AbortController };
  private readonly held = new WeakMap<Remote<AnalysisApi>, Dataset>();
  private follower?: WorkerQueue;

  /** No job starts while `leader` has any, so that a machine with few cores does the leader's first. */
  constructor(
    private readonly worker: AnalysisWorker,
    private readonly store: PaneStore,
    private readonly leader?: WorkerQueue,
  ) {
    if (leader) leader.follower = this;
    worker.warmUp();
  }

  submit<T>(slot: string, job: Job<T>): void {
    const running = this.running?.slot === slot ? this.running : undefined;
    if (running?.job.topic !== job.topic || running?.job.dataset !== job.dataset) running?.controller.abort();
    this.waiting.set(slot, job);
    void this.advance();
  }

  /** Forgets a slot's jobs; their `done` is never called. */
  drop(slot: string): void {
    this.waiting.delete(slot);
    if (this.running?.slot === slot) this.running.controller.abort();
  }

  /** Ends every job, and tells each that it was cancelled. */
  cancel(): void {
    const live = this.running && !this.running.controller.signal.aborted ? [this.running.job] : [];
    const jobs = [...live, ...this.waiting.values()];
    this.waiting.clear();
    this.running?.controller.abort();
    for (const job of jobs) job.done(CANCELLED);
  }

  private async advance(): Promise<void> {
    const [next] = this.waiting;
    if (this.running || this.leader?.running || this.leader?.waiting.size) return;
    // The timer lets the page draw the last result first.
    if (!next) return void setTimeout(() => this.follower?.advance());
    const [slot, job] = next;
    const controller = new AbortController();
    this.waiting.delete(slot);
    this.running = { slot, job, controller };
    const outcome = await this.perform(job, controller.signal);
    this.running = undefined;
    if (!controller.signal.aborted) job.done(outcome);
    void this.advance();
  }

  /** A crashed worker is replaced, and gets one more chance before the user hears of it. */
  private async perform<T>(job: Job<T>, signal: AbortSignal): Promise<Outcome<T>> {
    const work = async (remote: Remote<AnalysisApi>): Promise<T | EviError> => {
      if (job.dataset && this.held.get(remote) !== job.dataset) {
        this.held.delete(remote);
        await remote.load(movableCopy(job.dataset));
        this.held.set(remote, job.dataset);
      }
      signal.throwIfAborted();
      return job.work(remote);
    };
    try {
      const result = await track(this.store, job.label, (onProgress) => {
        const run = (): Promise<T | EviError> => this.worker.run(work, { signal, onProgress });
        return run().catch(run);
      });
      return result instanceof EviError ? { problem: { message: result.message } } : { value: result };
    } catch (error) {
      return { problem: { message: messageOf(error), passing: true } };
    }
  }
}

/** Its arrays move to the worker. Those of the dataset itself would be copied twice, into the message and out of it. */
function movableCopy(dataset: Dataset): Dataset {
  const buffers: ArrayBuffer[] = [];
  const copy = (grid: Grid): Grid => {
    const [kinds, values] = [grid.kinds.slice(), grid.values.slice()];
    buffers.push(kinds.buffer, values.buffer);
    return { ...grid, kinds, values };
  };
  const grids = (["values", ...COMPANIONS] as const).map((name) => [name, dataset[name] && copy(dataset[name])]);
  return transfer({ ...dataset, ...Object.fromEntries(grids) }, buffers);
}
