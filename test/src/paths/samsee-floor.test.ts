import { describe, expect, test } from "vitest";
import { Deviation, roughnessAt } from "../../../src/paths/samsee/deviation.js";
import { roughnessFloor } from "../../../src/paths/samsee/roughness-floor.js";
import { Tree } from "../../../src/paths/samsee/tree.js";
import { flattestUpperBound } from "../../../src/paths/samsee/upper-bound.js";
import { Sample } from "../../../src/sample/sample.js";
import { draw } from "../../support/samples.js";

const rounded = (values, digits) => values.map((x) => Number(x.toPrecision(digits)));

/** The roughness at each K from 7 on, from the sums of eq. 17 taken term by term. */
function directRoughness(deviation) {
  const last = deviation.gap.length - 1;
  const sums = new Float64Array(last + 2);
  for (let K = 1; K <= last; K += 2) deviation.fillTwoSums(sums, K, 1, K);
  const deviations = sums.map((sum, K) => sum / K);
  return deviations.map((_, K) => (K < 7 || K > last - 3 ? Infinity : roughnessAt(deviations, K)));
}

describe("SAMSEE's search by branch and bound", () => {
  test.each([
    ["Fréchet values", draw("frechet", 5000), -1],
    ["Pareto values", draw("pareto", 5000), -1],
    ["values of three digits", rounded(draw("frechet", 15_000), 3), -1],
    ["capped values", draw("pareto", 5000).map((x) => Math.min(x, 8)), -1],
    ["Pareto values at rho −0.3", draw("pareto", 2000), -0.3],
    ["log-gamma values at rho −4", draw("loggamma", 2000), -4],
  ])("no floor of %s is above the roughness in its block", (_, values, rho) => {
    const deviation = Deviation.of(Sample.of(values), rho);
    const [tree, floorOf, roughness] = [new Tree(deviation), roughnessFloor(deviation), directRoughness(deviation)];
    const blocks = [tree.root];
    for (const block of blocks) blocks.push(...tree.halvesOf(block));
    const shares = blocks.map(
      (block) => floorOf(block) / Math.min(...roughness.subarray(block.start + 1, block.end + 1)) || 0,
    );
    expect(Math.max(...shares)).toBeLessThanOrEqual(1);
    expect(Math.max(...shares)).toBeGreaterThan(0);
  });

  test("finds the flattest K of a sample that is large enough for floors and whole batches", () => {
    const sample = Sample.of(draw("pareto", 36_000));
    const roughness = directRoughness(Deviation.of(sample, -1));
    expect(flattestUpperBound(sample, -1)).toBe(roughness.indexOf(Math.min(...roughness)));
  });
});
