/** Each bin ends this factor beyond its start. Below k = 75 a bin is a single k. */
const BIN_RATIO = 1.02;

interface Bin {
  readonly middle: number;
  readonly logMiddle: number;
  /** Its width in ln k. */
  readonly weight: number;
  readonly mean: number;
}

/**
 * Smooths `values[first..]` by local linear regression in ln k, with a biweight kernel that reaches `reach` to either
 * side. The values are first averaged in narrow bins, which keeps the cost linear; the result has a value for
 * the middle k of each bin.
 */
export function smoothInLogK(values: Float64Array, first: number, reach: number): Map<number, number> {
  const bins = binned(values, first);
  return new Map(bins.map(({ middle, logMiddle }) => [middle, localLine(bins, logMiddle, reach)]));
}

function binned(values: Float64Array, first: number): Bin[] {
  const bins: Bin[] = [];
  for (let start = first, end; start < values.length; start = end) {
    end = Math.min(Math.max(Math.round(start * BIN_RATIO), start + 1), values.length);
    let sum = 0;
    for (let k = start; k < end; k++) sum += values[k];
    const middle = (start + end - 1) >> 1;
    bins.push({ middle, logMiddle: Math.log(middle), weight: Math.log(end / start), mean: sum / (end - start) });
  }
  return bins;
}

/** The height at `centre` of the weighted least-squares line. */
function localLine(bins: readonly Bin[], centre: number, reach: number): number {
  let [total, sumX, sumXX, sumY, sumXY] = [0, 0, 0, 0, 0];
  for (const { logMiddle, weight, mean } of bins) {
    const x = (logMiddle - centre) / reach;
    if (x * x >= 1) continue;
    const w = weight * (1 - x * x) ** 2;
    total += w;
    sumX += w * x;
    sumXX += w * x * x;
    sumY += w * mean;
    sumXY += w * x * mean;
  }
  return sumXX === 0 ? sumY / total : (sumXX * sumY - sumX * sumXY) / (total * sumXX - sumX * sumX);
}
