import { wrap } from "comlink";
import { noAnswer } from "../../src/errors.js";
import type { ProgressListener } from "../../src/progress.js";
import { unseal, type Envelope, type ProgressMessage } from "./envelope.js";

/** The methods that a worker passed to `serve`. Each start of the worker has its own, so it can key a WeakMap. */
export type Remote<Api> = {
  readonly [Name in keyof Api]: Api[Name] extends (...args: infer Args) => infer Answer
    ? (...args: Args) => Promise<Answer>
    : never;
};

export interface RunOptions {
  /** Aborting it rejects the job at once, with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: ProgressListener;
}

interface Job<Api> extends RunOptions {
  /** Settles the caller's promise, and never rejects. */
  perform(remote: Remote<Api>): Promise<void>;
  fail(reason: unknown): void;
}

/** A cancelled job may run on this long: most end in time, which keeps the worker's sorted samples. */
const GRACE_MS = 250;

/**
 * A web worker that does one job at a time. Without shared memory, which add-ins lack, only ending a worker stops its
 * computation. So jobs wait here, on the page, and a cancelled or crashed job takes no other with it.
 */
export class CancellableWorker<Api> {
  private readonly waiting = new Set<Job<Api>>();
  private running?: Job<Api>;
  private started?: { readonly worker: Worker; readonly remote: Remote<Api> };

  /** `start` is called for the first job, and again whenever the worker has been ended. */
  constructor(private readonly start: () => Worker) {}

  /** Calls `work` in its turn. It has the worker to itself, which may be a fresh one that remembers nothing. */
  run<T>(work: (remote: Remote<Api>) => Promise<T>, { signal, onProgress }: RunOptions = {}): Promise<T> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    let cancel: () => void;
    return new Promise<T>((resolve, fail) => {
      const perform = async (remote: Remote<Api>): Promise<void> => resolve(await work(remote));
      const job: Job<Api> = { signal, onProgress, fail, perform: (remote) => perform(remote).catch(fail) };
      cancel = () => this.cancel(job);
      signal?.addEventListener("abort", cancel);
      this.waiting.add(job);
      this.advance();
    }).finally(() => signal?.removeEventListener("abort", cancel));
  }

  /** Starts the worker ahead of the first job, which then need not wait for its script. */
  warmUp(): void {
    this.run(() => Promise.resolve()).catch(() => undefined);
  }

  private advance(): void {
    const [job] = this.waiting;
    if (this.running || !job) return;
    this.waiting.delete(job);
    this.running = job;
    void this.perform(job).then(() => {
      if (this.running !== job) return;
      this.running = undefined;
      this.advance();
    });
  }

  private async perform(job: Job<Api>): Promise<void> {
    try {
      this.started ??= this.connect(this.start());
    } catch {
      return job.fail(noAnswer("EVI could not start its background calculation. Reload the add-in."));
    }
    await job.perform(this.started.remote);
  }

  private cancel(job: Job<Api>): void {
    job.fail(job.signal?.reason);
    if (this.waiting.delete(job)) return;
    setTimeout(() => this.running === job && this.replaceWorker(), GRACE_MS);
  }

  private replaceWorker(): void {
    this.started?.worker.terminate();
    this.started = this.running = undefined;
    this.advance();
  }

  private connect(worker: Worker): { worker: Worker; remote: Remote<Api> } {
    worker.addEventListener("message", ({ data }: MessageEvent<Partial<ProgressMessage>>) => {
      if (data.progress === undefined || this.started?.worker !== worker || this.running?.signal?.aborted) return;
      this.running?.onProgress?.(data.progress);
    });
    const crashed = (event: Event): void => {
      event.preventDefault();
      if (this.started?.worker !== worker) return;
      this.running?.fail(
        noAnswer(
          "The background calculation stopped unexpectedly. Try again; if it keeps stopping, reload the add-in.",
        ),
      );
      this.replaceWorker();
    };
    worker.addEventListener("error", crashed);
    worker.addEventListener("messageerror", crashed);

    const send = wrap<(name: string, ...args: unknown[]) => Envelope>(worker);
    const method =
      (name: string) =>
      async (...args: unknown[]): Promise<unknown> =>
        unseal(await send(name, ...args));
    // Without `then`, the remote is not mistaken for a promise.
    const remote = new Proxy({}, { get: (_, name: string) => (name === "then" ? undefined : method(name)) });
    return { worker, remote: remote as Remote<Api> };
  }
}
