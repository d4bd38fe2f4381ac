/**
 * Runs declustering: the peak of each cluster of values above the threshold, in order. A cluster ends once `run`
 * values in a row have stayed at or below the threshold.
 */
export function clusterPeaks(series: ArrayLike<number>, threshold: number, run: number): number[] {
  const peaks: number[] = [];
  let lastExceedance = -Infinity;
  for (let i = 0; i < series.length; i++) {
    if (series[i] <= threshold) continue;
    if (i - lastExceedance > run) peaks.push(series[i]);
    else peaks[peaks.length - 1] = Math.max(peaks[peaks.length - 1], series[i]);
    lastExceedance = i;
  }
  return peaks;
}
