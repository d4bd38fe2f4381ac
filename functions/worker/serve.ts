import { expose } from "comlink";
import { withProgress, type ProgressListener } from "../../src/progress.js";
import { seal, type ProgressMessage } from "./envelope.js";

const PROGRESS_INTERVAL_MS = 100;

/** Call once in a worker's script, to offer its synchronous methods to a CancellableWorker. */
export function serve<Api extends { [Name in keyof Api]: (...args: never[]) => unknown }>(api: Api): void {
  expose((name: keyof Api, ...args: never[]) => seal(() => withProgress(progressPoster(), () => api[name](...args))));
}

/** Quick work reports nothing. */
function progressPoster(): ProgressListener {
  let last = performance.now();
  return (progress) => {
    const now = performance.now();
    if (now - last < PROGRESS_INTERVAL_MS) return;
    last = now;
    postMessage({ progress } satisfies ProgressMessage);
  };
}
