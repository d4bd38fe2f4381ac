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
  const sorted = sortDescending(new Float64Array(values));
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** An array indexed by k from 0 to `last`, NaN until filled. */
export function emptyPath(last: number): Float64Array {
  return new Float64Array(last + 1).fill(NaN);
}
