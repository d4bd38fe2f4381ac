/** Points and weights that stand for the excesses in any mean; the largest excess is 1 and the weights sum to 1. */
export interface Excesses {
  readonly points: readonly number[];
  readonly weights: readonly number[];
}

/** A group spans this share of its distance from 0 or 1. The error in γ goes as its fourth power: about 1e-8. */
const GROUP_WIDTH = 0.05;

/**
 * Condenses the first `count` descending values into a few hundred points. The likelihood is singular only outside
 * (0, 1], so across a narrow group it is nearly cubic, and two points with the group's first three moments replace it.
 */
export function condenseExcesses(descending: Float64Array, count: number, threshold: number): Excesses {
  const largest = descending[0] - threshold;
  const points: number[] = [];
  const weights: number[] = [];
  for (let start = 0, end = 0; start < count; start = end) {
    const top = descending[start];
    const width = GROUP_WIDTH * Math.min(top - threshold, descending[0] - top);
    const perWidth = Math.min(1 / width, Number.MAX_VALUE);
    let first = 0;
    let second = 0;
    let third = 0;
    for (; end < count && top - descending[end] <= width; end++) {
      const drop = (top - descending[end]) * perWidth;
      first += drop;
      second += drop * drop;
      third += drop * drop * drop;
    }
    const size = end - start;
    for (const [drop, share] of twoPointRule(first / size, second / size, third / size)) {
      points.push((top - threshold - drop / perWidth) / largest);
      weights.push((share * size) / count);
    }
  }
  return { points, weights };
}

/** The points and shares of the two-point distribution with these moments about zero. */
function twoPointRule(mean: number, second: number, third: number): [number, number][] {
  const variance = second - mean ** 2;
  if (!(variance > 1e-20)) return [[mean, 1]];
  const skew = (third - 3 * mean * variance - mean ** 3) / (2 * variance);
  const reach = Math.sqrt(skew ** 2 + variance);
  return [
    [mean + skew - reach, (1 + skew / reach) / 2],
    [mean + skew + reach, (1 - skew / reach) / 2],
  ];
}
