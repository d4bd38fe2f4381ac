import { sortDescending } from "./sort.js";

/** The first index in from..to with the least finite value, or −1 if none is finite. */
export function argMin(values: ArrayLike<number>, from: number, to: number): number {
  let best = -1;
  let least = Infinity;
  for (let i = from; i <= to; i++) {
    if (values[i] < least && values[i] > -Infinity) {
      least = values[i];
      best = i;
    }
  }
  return best;
}

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The median of values that hold no NaN; NaN if there are none. */
export function median(values: ArrayLike<number>): number {
  const sorted = sortDescending(values instanceof Float64Array ? values : new Float64Array(values));
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** An array indexed by k from 0 to `last`, NaN until filled. */
export function emptyPath(last: number): Float64Array {
  return new Float64Array(last + 1).fill(NaN);
}

/** term(1) + … + term(k), for k up to `last`. The sums are kept, and worked out only as far as they are asked for. */
export function runningSum(last: number, term: (k: number) => number): (k: number) => number {
  const sums = new Float64Array(last + 1);
  let filled = 0;
  return (k) => {
    for (let next = filled + 1; next <= k; next++) sums[next] = sums[next - 1] + term(next);
    if (k > filled) filled = k;
    return sums[k];
  };
}
