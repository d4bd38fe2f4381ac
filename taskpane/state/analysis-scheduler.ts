import type { Remote } from "../../functions/worker/cancellable-worker.js";
import type { EviError } from "../../src/errors.js";
import type { AnalysisApi } from "../analysis/api.js";
import type { Dataset } from "../analysis/dataset.js";
import type { EarlyPlot } from "../analysis/plot.js";
import { topicOf, type Choices } from "../choices.js";
import { WorkerQueue, type AnalysisWorker, type Job } from "./worker-queue.js";
import type { PaneStore } from "./state.js";

const NOT_OF_THE_FIT = { interval: undefined, confidence: undefined, layers: undefined, filter: undefined } as const;
/** With fewer cells the answer follows too soon for a plot ahead of it to be worth drawing. */
const EARLY_PLOT_FROM = 300_000;

/**
 * Keeps the answer, its details, the warnings and the comparison in step with the data and the choices. The last three
 * run many fits, so they have a worker to themselves and never hold up the answer or a plot.
 */
export class AnalysisScheduler {
  readonly quick: WorkerQueue;
  private readonly slow: WorkerQueue;
  private readonly asked = new Map<string, readonly unknown[]>();
  private questions = 0;

  constructor(
    private readonly store: PaneStore,
    startWorker: () => AnalysisWorker,
  ) {
    this.quick = new WorkerQueue(startWorker(), store);
    this.slow = new WorkerQueue(startWorker(), store, this.quick);
    store.subscribe(() => this.follow());
    this.follow();
  }

  cancel(): void {
    this.quick.cancel();
    this.slow.cancel();
  }

  /** One question about the data on show. */
  ask<T>(label: string, work: (remote: Remote<AnalysisApi>) => Promise<T | EviError>): Promise<T> {
    return new Promise((resolve, reject) =>
      this.quick.submit<T>(`question ${++this.questions}`, {
        label,
        dataset: this.store.state.dataset,
        work,
        done: ({ value, problem }) => (problem ? reject(new RangeError(problem.message)) : resolve(value)),
      }),
    );
  }

  private follow(): void {
    const { dataset, choices, answer, menus } = this.store.state;
    if (!menus) {
      this.request(this.quick, "menus", [], {
        label: "Starting",
        work: (remote) => remote.menus(),
        done: ({ value }) => this.store.set({ menus: value }),
      });
    }
    if (dataset) this.requestAnswer(dataset, choices);
    else {
      this.quick.drop("early plot");
      this.forget(this.quick, "answer");
    }
    if (dataset && answer?.dataset === dataset && answer.value) this.requestChecks(dataset, answer.choices);
    else for (const slot of ["details", "warnings", "comparison"]) this.forget(this.slow, slot);
  }

  private requestAnswer(dataset: Dataset, choices: Choices): void {
    const isNew = this.asked.get("answer")?.[0] !== dataset;
    if (isNew) this.requestEarlyPlot(dataset, choices);
    this.request(this.quick, "answer", [choices], {
      label: "Fitting the tail",
      dataset,
      topic: topicOf(choices),
      work: (remote) => remote.answer(choices),
      done: (outcome) => this.store.set({ answer: { ...outcome, choices, dataset } }),
    });
    if (!isNew) return;
    const work = (remote: Remote<AnalysisApi>): Promise<void> => remote.prefetch(choices);
    this.quick.submit("prefetch", {
      label: "Drawing the plot",
      dataset,
      topic: topicOf(choices),
      work,
      done: () => undefined,
    });
  }

  private requestEarlyPlot(dataset: Dataset, choices: Choices): void {
    if (this.store.state.answer || dataset.values.kinds.length < EARLY_PLOT_FROM) return;
    this.quick.submit<EarlyPlot | undefined>("early plot", {
      label: "Fitting the tail",
      dataset,
      work: (remote) => remote.earlyPlot(choices),
      done: ({ value }) => value && this.store.set({ early: { ...value, choices, dataset } }),
    });
  }

  /** Results for another k stay on show until they are replaced; those for another topic go at once. */
  private requestChecks(dataset: Dataset, choices: Choices): void {
    const { k, threshold } = choices;
    const ofFit = { ...choices, ...NOT_OF_THE_FIT };
    const otherDetails = this.request(this.slow, "details", [k, threshold], {
      label: "Comparing models",
      dataset,
      topic: topicOf(choices),
      work: (remote) => remote.details(choices),
      done: (outcome) => this.store.set({ details: { ...outcome, choices } }),
    });
    const otherWarnings = this.request(this.slow, "warnings", [k, threshold], {
      label: "Checking the data",
      dataset,
      topic: topicOf({ ...ofFit, levels: undefined, years: undefined, headline: undefined }),
      work: (remote) => remote.warnings(choices),
      done: (warnings) => this.store.set({ warnings }),
    });
    const otherComparison = this.request(this.slow, "comparison", [], {
      label: "Comparing selectors",
      dataset,
      topic: topicOf({ ...ofFit, selector: undefined }),
      work: (remote) => remote.comparison(choices),
      done: (comparison) => this.store.set({ comparison }),
    });
    if (otherDetails) this.store.set({ details: undefined });
    if (otherWarnings) this.store.set({ warnings: undefined });
    if (otherComparison) this.store.set({ comparison: undefined });
  }

  /** Submits the job unless its slot last asked the same. Says whether more than the details differ. */
  private request<T>(queue: WorkerQueue, slot: string, details: unknown[], job: Job<T>): boolean {
    const subject = [job.dataset, job.topic, this.store.state.attempt];
    const before = this.asked.get(slot);
    const differs = (inputs: unknown[]): boolean => !before || inputs.some((input, i) => input !== before[i]);
    if (!differs([...subject, ...details])) return false;
    this.asked.set(slot, [...subject, ...details]);
    queue.submit(slot, job);
    return differs(subject);
  }

  private forget(queue: WorkerQueue, slot: string): void {
    if (this.asked.delete(slot)) queue.drop(slot);
  }
}
