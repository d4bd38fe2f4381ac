import { bisect } from "../../numeric/roots.js";

// R_b = T(b+1,k)/T(b,k) of Bladt 2020 rises with V_b = (L_{b+1} − L_{k+1})/H_b alone. Under a Pareto tail the two parts
// of V_b are independent: Σ_{b<j≤k} E_j/j, which is close to a gamma variate, and the mean of E_1..E_b, which is one.

/** Up to k = 102 that is every b. */
export const MOST_CHECKPOINTS = 100;

/** One b at which the ratio is checked. */
export interface Checkpoint {
  readonly b: number;
  /** Σ_{b<j≤k} 1/j: the mean of L_{b+1} − L_{k+1} at γ = 1. */
  readonly mean: number;
  /** The shape of the gamma law that has its mean and variance. */
  readonly shape: number;
  /** What `normalScore` adds to make its mean 0. */
  readonly shift: number;
}

/** The b from 2 to k − 1, evenly spaced in ln(b/(k − b)): closest at both ends, where the ratio moves fastest. */
function checkedValues(k: number): number[] {
  const count = Math.min(k - 2, MOST_CHECKPOINTS);
  const [low, high] = [Math.log(2 / (k - 2)), Math.log(k - 1)];
  const values = [2];
  for (let i = 1; i < count; i++) {
    const even = Math.round(k / (1 + Math.exp(-low - ((high - low) * i) / (count - 1))));
    values.push(Math.min(Math.max(even, values[i - 1] + 1), k - count + i));
  }
  return values;
}

export function checkpoints(k: number): Checkpoint[] {
  let [j, mean, variance] = [k, 0, 0];
  const downwards = checkedValues(k).reverse();
  return downwards
    .map((b) => {
      for (; j > b; j--) {
        mean += 1 / j;
        variance += 1 / (j * j);
      }
      const shape = mean ** 2 / variance;
      return { b, mean, shape, shift: (b - shape) / (3 * Math.sqrt(shape * b * (shape + b))) };
    })
    .reverse();
}

/** V_b on the standard normal scale: the signed root of the deviance between two gamma means, centred. */
export function normalScore({ b, mean, shape, shift }: Checkpoint, v: number): number {
  if (v === Infinity) return v;
  const f = v / mean;
  const deviance = 2 * ((shape + b) * Math.log((shape * f + b) / (shape + b)) - shape * Math.log(f));
  return Math.sign(f - 1) * Math.sqrt(Math.abs(deviance)) + shift;
}

/** R_b up to a constant and a factor, which standardizing removes. It lies between 0 and 1. */
export function reducedRatio(v: number): number {
  return 1 / (1 + 1 / v);
}

/** The reduced ratio that has a given normal score. */
export function reducedRatioAt(checkpoint: Checkpoint, score: number): number {
  return bisect((ratio) => normalScore(checkpoint, ratio / (1 - ratio)) - score, 0, 1);
}
