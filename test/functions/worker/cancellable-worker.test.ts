import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { Worker as Thread } from "node:worker_threads";
import { afterEach, expect, test, vi } from "vitest";
import { CancellableWorker } from "../../../functions/worker/cancellable-worker.js";
import { EviError } from "../../../src/errors.js";

const entryPoints = [fileURLToPath(new URL("example.worker.ts", import.meta.url))];
const SCRIPT = buildSync({ entryPoints, bundle: true, write: false }).outputFiles[0].text;
const WEB_GLOBALS = `const { parentPort } = require("node:worker_threads");
  globalThis.postMessage = (data) => parentPort.postMessage(data);
  globalThis.addEventListener = (type, listener) => parentPort.addEventListener(type, listener);`;

/** A Node.js thread with the face of a web worker. */
class WebWorker extends EventTarget {
  thread: Thread;
  ended: Promise<unknown>;
  constructor(script = SCRIPT) {
    super();
    started.push(this);
    this.thread = new Thread(WEB_GLOBALS + script, { eval: true });
    this.thread.on("message", (data) => this.dispatchEvent(new MessageEvent("message", { data })));
    this.thread.on("error", () => this.dispatchEvent(new Event("error")));
    this.ended = new Promise((resolve) => this.thread.on("exit", resolve));
  }
  postMessage = (data) => this.thread.postMessage(data);
  terminate = () => this.thread.terminate();
}

const started: WebWorker[] = [];
afterEach(async () => {
  vi.useRealTimers();
  await Promise.all(started.splice(0).map((worker) => worker.terminate()));
});

const create = (start = () => new WebWorker()) => new CancellableWorker(start);
const count = (remote) => remote.count();

test("jobs run in turn on one worker", async () => {
  const worker = create();
  const twice = async (remote) => [await remote.count(), await remote.count()];
  expect(await Promise.all([worker.run(twice), worker.run(count)])).toEqual([[1, 2], 3]);
});

test("an EviError keeps its class, kind and message, thrown or nested; a defect is not taken for one", async () => {
  const worker = create();
  const thrown = await worker.run((remote) => remote.refuse()).catch((error) => error);
  const { rows, curve } = await worker.run((remote) => remote.nested());
  const facts = (error) => [error instanceof EviError, error.kind, error.message];
  expect(facts(thrown)).toEqual([true, "unavailable", "No."]);
  expect(facts(rows[0][1])).toEqual([true, "unavailable", "None."]);
  expect([rows[0][0], ...curve]).toEqual([1, 2]);
  await expect(worker.run((remote) => remote.defect())).rejects.toMatchObject({ name: "TypeError" });
});

test("cancelling ends an endless job, and the next runs on a fresh worker", async () => {
  const worker = create();
  const controller = new AbortController();
  const onProgress = vi.fn(() => controller.abort());
  const endless = worker.run((remote) => remote.spin(), { signal: controller.signal, onProgress });
  const next = worker.run(count);
  await expect(endless).rejects.toMatchObject({ name: "AbortError" });
  expect(await next).toBe(1);
  await started[0].ended;
  expect(onProgress.mock.calls).toEqual([[0.5]]);
});

test("a cancelled job that is still waiting never runs, and one that ends in time keeps the worker", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  const worker = create();
  const controller = new AbortController();
  const cancellable = () => worker.run(count, { signal: controller.signal }).catch((error) => error.name);
  const cancelled = [cancellable(), cancellable()];
  controller.abort();
  expect(await Promise.all([...cancelled, cancellable()])).toEqual(Array(3).fill("AbortError"));
  expect(await worker.run(count)).toBe(2);
  vi.runAllTimers();
  expect(await worker.run(count)).toBe(3);
});

test("a crash fails only the running job", async () => {
  const worker = create(() => new WebWorker(started.length === 0 ? "throw new Error('crash')" : SCRIPT));
  const [first, second] = [worker.run(count), worker.run(count)];
  await expect(first).rejects.toThrow("stopped unexpectedly");
  expect(await second).toBe(1);
});

test("a worker that cannot start fails each job", async () => {
  const worker = create(() => {
    throw new Error("Workers are blocked.");
  });
  await Promise.all([1, 2].map(() => expect(worker.run(count)).rejects.toThrow("could not start")));
});
