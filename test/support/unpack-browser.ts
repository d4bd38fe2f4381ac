import { browserExecutable } from "./browser.js";

/** Runs before the test files, which would otherwise race to unpack the packaged browser. */
export async function setup(): Promise<void> {
  await browserExecutable();
}
