import { simulate } from "../../src/simulate/distribution.js";
import { distributions } from "../../src/simulate/index.js";
import { literalLthK } from "../../test/literal/bladt.js";
import { literalHill } from "../../test/literal/basics.js";
import { literalSamsee, literalSmoothedIhs } from "../../test/literal/schneider.js";
import { markdownTable } from "../report.js";
import { figure, measure, measureJob, sorts, type Call } from "./measure.js";

const SIZES = [1000, 10_000, 20_000, 100_000, 1_000_000];
const LARGEST_LITERAL = 20_000;

interface Formula {
  readonly title: string;
  readonly call: Call;
  readonly literal: (values: Float64Array) => unknown;
}

const FORMULAS: readonly Formula[] = [
  { title: "HILL at k = 500", call: ["HILL", 500], literal: (values) => literalHill(values, 500) },
  { title: "SAMSEE", call: ["SAMSEE"], literal: (values) => literalSamsee(values) },
  { title: "IHS", call: ["IHS"], literal: (values) => literalSmoothedIhs(values, 1) },
  { title: "LTH_KOPT", call: ["LTH_KOPT"], literal: (values) => literalLthK(values) },
  { title: "QUANTILE", call: ["QUANTILE", 0.999], literal: (values) => literalSamsee(values) },
];

/** The second of two runs, unless the first is so long that compiling is lost in it. */
function literalMs({ literal }: Formula, n: number): number {
  const values = simulate(distributions.parse("frechet alpha=2"), n);
  const time = (): number => {
    const start = performance.now();
    literal(values);
    return performance.now() - start;
  };
  const first = time();
  return first > 200 ? first : time();
}

/** The five formulas, from a thousand cells to a million. */
export function coreFormulas(): string {
  const rows = FORMULAS.flatMap((formula) =>
    SIZES.map((n) => {
      const timing = measure(n, formula.call);
      const speedUp = n <= LARGEST_LITERAL ? `${figure(literalMs(formula, n) / timing.ms)}×` : "";
      const first = figure(timing.firstMs);
      return [formula.title, figure(n), figure(timing.ms), sorts(timing), first, figure(timing.peakMb), speedUp];
    }),
  );
  return markdownTable(
    ["Formula", "n", "Warm, ms", "Sorts", "First call, ms", "Peak MB", "Against the literal formula"],
    rows,
  );
}

const OTHER_DATA = {
  Burr: { law: "burr" },
  "Log-gamma": { law: "loggamma" },
  "Exact Pareto": { law: "pareto" },
  "Fréchet(2), rounded to five digits": { digits: 5 },
  "Fréchet(2), rounded to three digits": { digits: 3 },
};

/** The searches for k stop sooner on some data than on others. */
export function otherData(): string {
  const rows = Object.entries(OTHER_DATA).map(([title, data]) => [
    title,
    ...["SAMSEE", "SUMMARY"]
      .map((id) => measureJob({ n: 1_000_000, calls: [[id]], ...data }))
      .flatMap((timing) => [figure(timing.ms), sorts(timing)]),
  ]);
  return markdownTable(["10⁶ values", "SAMSEE, ms", "Sorts", "SUMMARY, ms", "Sorts"], rows);
}

const SHEET: readonly Call[] = Array.from({ length: 10 }, (_, i): Call[] => [
  ["HILL", 100 * (i + 1)],
  ["QUANTILE", 1 - 0.001 / (i + 1)],
  ["THRESHOLD", 100 * (i + 1)],
  [["SAMSEE", "IHS", "LTH_KOPT"][i % 3]],
  ["SHORTFALL", 1 - 0.001 / (i + 1)],
]).flat();

const fifty = (call: (i: number) => Call): Call[] => Array.from({ length: 50 }, (_, i) => call(i + 1));

/** Fifty formulas on one range, against the first of them alone. */
export function sharedRange(): string {
  const rows = Object.entries({
    "QUANTILE at fifty levels": fifty((i) => ["QUANTILE", 1 - 0.001 / i]),
    "HILL at fifty k": fifty((i) => ["HILL", 100 * i]),
    "Mixed, against QUANTILE": [SHEET[1], ...SHEET.slice(0, -1)],
  });
  return markdownTable(
    ["Fifty formulas on 100,000 rows", "One, ms", "Fifty, ms", "Ratio", "First call: one, ms", "Fifty, ms"],
    rows.map(([title, calls]) => {
      const [one, all] = [measure(100_000, calls[0]), measure(100_000, ...calls)];
      const ratio = (all.ms / one.ms).toFixed(1);
      return [title, figure(one.ms), figure(all.ms), ratio, figure(one.firstMs), figure(all.firstMs)];
    }),
  );
}
