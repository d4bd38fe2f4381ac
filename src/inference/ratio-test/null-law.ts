import { LRUCache } from "lru-cache";
import { sortDescending } from "../../numeric/sort.js";
import { reportProgress } from "../../progress.js";
import { seededUniform } from "../../simulate/random.js";
import { drawGamma } from "../../simulate/variates.js";
import { checkpoints, MOST_CHECKPOINTS, normalScore } from "./checkpoints.js";

const STEPS_PER_DOUBLING = 2;
const REMEMBERED_DRAWS = 2_000_000;
const DRAWS_PER_REPORT = 500;

const laws = new LRUCache<string, Float64Array>({ maxSize: REMEMBERED_DRAWS, sizeCalculation: (law) => law.length });

/**
 * The largest |normal score| along each of `draws` Pareto paths, in descending order. Once the number of checkpoints
 * is fixed this law hardly moves with k, so neighbouring k share the simulation at the nearest power of √2.
 */
export function largestScores(k: number, draws: number, seed: number): Float64Array {
  const nearest = Math.round(2 ** (Math.round(STEPS_PER_DOUBLING * Math.log2(k)) / STEPS_PER_DOUBLING));
  const simulatedK = k - 2 <= MOST_CHECKPOINTS ? k : Math.max(nearest, MOST_CHECKPOINTS + 2);
  const key = `${simulatedK} ${draws} ${seed}`;
  const law = laws.get(key) ?? simulateLaw(simulatedK, draws, seed);
  laws.set(key, law);
  return law;
}

/** The spacings between two checkpoints are drawn as one sum, and weighted by their mean 1/j. */
function simulateLaw(k: number, draws: number, seed: number): Float64Array {
  const uniform = seededUniform(seed);
  const drawSum = (terms: number): number => (terms === 1 ? -Math.log(uniform()) : drawGamma(uniform, terms));
  const points = checkpoints(k);
  const lengths = points.map(({ b }, i) => (points[i + 1]?.b ?? k) - b);
  const weights = points.map(({ mean }, i) => (mean - (points[i + 1]?.mean ?? 0)) / lengths[i]);
  const sums = new Float64Array(points.length);
  const drops = new Float64Array(points.length);
  const largest = new Float64Array(draws);
  for (let draw = 0; draw < draws; draw++) {
    if (draw % DRAWS_PER_REPORT === 0) reportProgress(draw / draws);
    for (let i = points.length - 1, drop = 0; i >= 0; i--) {
      sums[i] = drawSum(lengths[i]);
      drops[i] = drop += sums[i] * weights[i];
    }
    for (let i = 0, total = drawSum(points[0].b); i < points.length; total += sums[i++]) {
      largest[draw] = Math.max(largest[draw], Math.abs(normalScore(points[i], (drops[i] * points[i].b) / total)));
    }
  }
  return sortDescending(largest);
}
