import { parseArgs } from "node:util";
import { publish } from "../report.js";
import { coreFormulas, sharedRange } from "./core.js";
import { everyEstimator, everySelector, riskMeasures } from "./methods.js";

const BENCHMARKS: Record<string, () => string> = {
  core: coreFormulas,
  shared: sharedRange,
  estimators: everyEstimator,
  risk: riskMeasures,
  selectors: everySelector,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean", default: false } },
});
const available = Object.keys(BENCHMARKS);
if (positionals.some((name) => !available.includes(name))) {
  console.error(`Usage: npm run bench -- [--write] [${available.join("] [")}]`);
  process.exit(2);
}
for (const name of positionals.length > 0 ? positionals : available) {
  await publish(`bench:${name}`, BENCHMARKS[name](), values.write);
}
