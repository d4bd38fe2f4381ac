import fc from "fast-check";
import { expect, test } from "vitest";
import { secondOrder } from "../../../src/paths/second-order.js";
import { Sample } from "../../../src/sample/sample.js";
import {
  literalClauset,
  literalDreesKaufmann,
  literalGoegebeur,
  literalGuillouHall,
  literalHall,
  literalHallWelsh,
  literalReissThomas,
} from "../../literal/selectors.js";
import { BASE, draw, heavyTailedValues } from "../../support/samples.js";
import { expectLiteralSelection, select } from "../../support/selections.js";
import { runs } from "../../support/runs.js";

test.each([
  ["guillou-hall", (values) => literalGuillouHall(values)],
  ["guillou-hall crit=1.5", (values) => literalGuillouHall(values, 1.5)],
  ["goegebeur", (values) => literalGoegebeur(values, "lewis")],
  ["goegebeur kernel=jackson", (values) => literalGoegebeur(values, "jackson")],
  ["reiss-thomas", (values) => literalReissThomas(values)],
  ["reiss-thomas beta=0.3 kmin=10", (values) => literalReissThomas(values, 0.3, 10)],
  ["drees-kaufmann", (values) => literalDreesKaufmann(values)],
  ["drees-kaufmann rho=-0.5", (values) => literalDreesKaufmann(values, -0.5)],
  ["drees-kaufmann rho=estimate", (values) => literalDreesKaufmann(values, "estimate")],
  ["hall-welsh", literalHallWelsh],
  ["hall", (values) => literalHall(values, secondOrder(Sample.of(values)))],
  ["clauset", literalClauset],
])("%s has the k and the curve of the literal formulas", (name, literal) => {
  fc.assert(
    fc.property(heavyTailedValues(80, 250), (values) => expectLiteralSelection(name, values, literal(values))),
    { numRuns: runs(25) },
  );
});

test.each([
  ["a Fréchet sample", draw("frechet", 1200)],
  ["a Pareto sample", draw("pareto", 1200)],
  ["exact quantiles", BASE],
])("clauset finds the best of all thresholds of %s, though its curve is thinned", (_, values) => {
  expectLiteralSelection("clauset", values, literalClauset(values));
});

test.each([
  ["reiss-thomas", literalReissThomas],
  ["guillou-hall", literalGuillouHall],
  ["goegebeur", (values) => literalGoegebeur(values, "lewis")],
  ["clauset", literalClauset],
])("%s searches past values tied at the maximum", (name, literal) => {
  const capped = draw("frechet", 300).map((x) => Math.min(x, 4));
  expectLiteralSelection(name, capped, literal(capped));
});

test("a rule with no answer gives its reason", () => {
  expect(() => select("guillou-hall", BASE)).toThrow(/no lasting bias.*below 1.25/);
  expect(() => select("reiss-thomas kmin=1000", BASE)).toThrow(/start at k = 1,000.*Lower kmin/);
});
