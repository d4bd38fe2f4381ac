// npm run build -- [--fast] [step...]
// Runs the named steps, or all, unless their output is up to date. --fast leaves the bundles unminified.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { fingerprint } from "./fingerprint.js";
import { STEPS, type Step } from "./steps.js";

const TOOLCHAIN = ["build", "package.json", "package-lock.json", "tsconfig.json"];
const STAMPS = ".cache/build";

async function run(step: Step, fast: boolean): Promise<void> {
  const command = step.command(fast);
  const stampFile = `${STAMPS}/${step.name}`;
  const stamp = `${fingerprint([...TOOLCHAIN, ...step.inputs])} ${command.join(" ")}`;
  if (existsSync(step.output) && existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) {
    return console.log(`${step.name}: up to date`);
  }
  for (const stale of [stampFile, step.output]) rmSync(stale, { recursive: true, force: true });
  const start = performance.now();
  const [status] = await once(spawn(process.execPath, command, { stdio: "inherit" }), "exit");
  if (status !== 0) {
    process.exitCode = 1;
    return console.error(`${step.name}: failed`);
  }
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stampFile, stamp);
  console.log(`${step.name}: built in ${Math.round((performance.now() - start) / 1000)} s`);
}

const { values, positionals } = parseArgs({ options: { fast: { type: "boolean" } }, allowPositionals: true });
const names = STEPS.map((step) => step.name);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no step "${unknown}". Choose from: ${names.join(", ")}.`);
  process.exit(2);
}
const chosen = STEPS.filter((step) => positionals.length === 0 || positionals.includes(step.name));
await Promise.all(chosen.map((step) => run(step, values.fast ?? false)));
