import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const BUILT = fileURLToPath(new URL("../../lib/cli/evi.js", import.meta.url));

/** A folder that is removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "evi-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts `evi serve` on a free port until the test ends, and gives the address that it prints. */
export async function startServing(args: string[] = [], script = BUILT): Promise<URL> {
  const server = spawn(process.execPath, [script, "serve", "--port", "0", ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  onTestFinished(async () => {
    server.kill();
    await exited;
  });
  const [output] = await Promise.race([once(server.stdout, "data"), exited]);
  const address = /https?:\S+/.exec(String(output));
  if (!address) throw new Error(`evi serve gave no address: ${output}`);
  return new URL(address[0]);
}

/** Runs the built command to its end. */
export async function runBuilt(...args: string[]): Promise<{ status: number; out: string; error: string }> {
  const child = spawn(process.execPath, [BUILT, ...args], { stdio: ["ignore", "pipe", "pipe"], timeout: 60_000 });
  let [out, error] = ["", ""];
  child.stdout.on("data", (text) => (out += text));
  child.stderr.on("data", (text) => (error += text));
  const [status] = await once(child, "close");
  return { status, out, error };
}
