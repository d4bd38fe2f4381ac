import { runningSum } from "../numeric/summaries.js";
import type { Sample } from "../sample/sample.js";

// Running sums shared by the Hill-type methods. With L_i = ln X_i, every array is indexed by k (or i) from 1 to n − 1
// and holds NaN at 0.

/** Z_i = i·(L_i − L_{i+1}): independent exponentials with mean γ under an exact Pareto tail. */
export function scaledSpacings(sample: Sample): Float64Array {
  return sample.remember("scaled spacings", () => spacingsOf(sample));
}

/** A new array, which a path may overwrite: at a million values, allocating costs more than computing. */
function spacingsOf({ positives, size }: Sample): Float64Array {
  const spacings = new Float64Array(Math.max(size, 1));
  spacings[0] = NaN;
  for (let i = 1; i < size; i++) spacings[i] = i * logRatio(positives[i - 1], positives[i]);
  return spacings;
}

/** ln(larger/smaller), to full precision for close values and without overflow for distant ones. */
export function logRatio(larger: number, smaller: number): number {
  const excess = (larger - smaller) / smaller;
  // Neighbours in a large sample are this close, and there the series is exact to the last digit and far cheaper.
  if (excess < 1e-4) return excess * (1 - excess * (1 / 2 - excess * (1 / 3 - excess / 4)));
  return excess < Infinity ? Math.log1p(excess) : Math.log(larger) - Math.log(smaller);
}

/** L_1 − L_{k+1}: how far the threshold lies below the maximum. Unlike the other paths it is 0 at k = 0. */
export function dropPath(sample: Sample): Float64Array {
  return sample.remember("drop path", () => {
    const drop = spacingsOf(sample);
    drop[0] = 0;
    for (let k = 1; k < drop.length; k++) drop[k] = drop[k - 1] + drop[k] / k;
    return drop;
  });
}

/** H_k = mean(Z_1..Z_k) = (1/k) Σ_{i≤k} (L_i − L_{k+1}). */
export function hillPath(sample: Sample): Float64Array {
  return sample.remember("hill path", () => {
    const path = spacingsOf(sample);
    for (let k = 1, sum = 0; k < path.length; k++) {
      sum += path[k];
      path[k] = sum / k;
    }
    return path;
  });
}

/** M_2(k) = (1/k) Σ_{i≤k} (L_i − L_{k+1})² = H_k² + (1/k) Σ_{j<k} H_j²·j/(j + 1): Welford's update, in which nothing cancels. */
export function secondMoment(sample: Sample): (k: number) => number {
  return sample.remember("second moment", () => {
    const hill = hillPath(sample);
    const scatter = runningSum(hill.length - 1, (j) => (hill[j] * hill[j] * j) / (j + 1));
    return (k) => hill[k] * hill[k] + scatter(k - 1) / k;
  });
}

/** How many values equal the maximum. H_k is 0 for every smaller k. */
export function tiesAtMaximum({ descending }: Sample): number {
  let ties = 1;
  while (ties < descending.length && descending[ties] === descending[0]) ties++;
  return ties;
}
