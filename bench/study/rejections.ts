import { mean } from "../../src/numeric/summaries.js";
import { percent } from "../report.js";

/** The share of runs in which a test rejects, with its standard error. */
export function rejectionRate(rejections: readonly boolean[]): string {
  const share = mean(rejections.map(Number));
  return `${percent(share, 1)} ± ${(100 * Math.sqrt((share * (1 - share)) / rejections.length)).toFixed(1)}`;
}
