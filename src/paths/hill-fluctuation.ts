import { noAnswer } from "../errors.js";
import { hillPath } from "./log-moments.js";
import type { Sample } from "../sample/sample.js";

// The stopping times of Drees and Kaufmann 1998: where the Hill path first moves more than chance explains.

export const SECOND_BOUND_POWER = 0.7;
const BOUND_SHRINKAGE = 0.9;
const MOST_SHRINKAGES = 400;
const RHO_FRACTION = 0.6;

export interface StoppingTimes {
  /** γ₀, Hill at ⌊2√n⌋. */
  pilot: number;
  /** r, from 2.5·γ₀·n^{1/4} down until both times exist. */
  bound: number;
  /** The first k with F(k) > r. */
  first: number;
  /** The first k with F(k) > r^0.7. */
  second: number;
}

/** F(k) = max_{2≤i≤k} √i·|H_i − H_k|. */
export function fluctuation(hill: Float64Array, k: number): number {
  let largest = 0;
  for (let i = 2; i <= k; i++) largest = Math.max(largest, Math.sqrt(i) * Math.abs(hill[i] - hill[k]));
  return largest;
}

/** F(k) > r just when H_k leaves the intersection of the intervals H_i ± r/√i, so one pass finds the first such k. */
function firstExit(hill: Float64Array, bound: number): number | undefined {
  for (let k = 2, low = -Infinity, high = Infinity; k < hill.length; k++) {
    if (hill[k] < low || hill[k] > high) return k;
    const margin = bound / Math.sqrt(k);
    low = Math.max(low, hill[k] - margin);
    high = Math.min(high, hill[k] + margin);
  }
  return undefined;
}

export function stoppingTimes(sample: Sample): StoppingTimes {
  const hill = hillPath(sample);
  const pilot = hill[Math.floor(2 * Math.sqrt(sample.size))];
  const bounds = [2.5 * pilot * sample.size ** 0.25];
  while (bounds.length < MOST_SHRINKAGES) bounds.push(bounds[bounds.length - 1] * BOUND_SHRINKAGE);
  // A path that leaves one bound leaves every smaller one, so the first that will do is found by bisection.
  let found: StoppingTimes | undefined;
  for (let low = 0, high = pilot > 0 ? bounds.length : 0, round = 0; low < high; round = (low + high) >> 1) {
    const bound = bounds[round];
    const first = firstExit(hill, bound);
    const second = first && firstExit(hill, bound ** SECOND_BOUND_POWER);
    if (first && second) [found, high] = [{ pilot, bound, first, second }, round];
    else low = round + 1;
  }
  if (found) return found;
  throw noAnswer(
    "The largest values are too alike for the Drees–Kaufmann rule. Try another selector, with a fixed rho.",
  );
}

/** ρ̂⁽¹⁾ = 1/2 − ln(F(⌊0.6k⌋)/F(k))/ln 0.6, at the second stopping time. */
export function fluctuationRho(sample: Sample): number {
  const hill = hillPath(sample);
  const k = stoppingTimes(sample).second;
  const ratio = fluctuation(hill, Math.floor(RHO_FRACTION * k)) / fluctuation(hill, k);
  const rho = 1 / 2 - Math.log(ratio) / Math.log(RHO_FRACTION);
  if (rho < 0 && Number.isFinite(rho)) return rho;
  throw noAnswer("These data give no negative estimate of rho. Leave rho at its default of −1.");
}
