import { EviError, noAnswer } from "../errors.js";
import { openNumberOption } from "../methods/options.js";
import { countAbove } from "../numeric/sort.js";
import { showNumber } from "../wording.js";
import { defineSelector } from "./selector.js";

export const threshold = defineSelector({
  name: "threshold",
  title: "Given threshold",
  source: "Caeiro 2014, §1",
  formula: "k counts the values strictly above u. The fit then starts from X_{k+1}, the largest value at or below u.",
  kind: "rule of thumb",
  options: { u: openNumberOption("The threshold, in the unit of the data.", "none: it must be given", { above: 0 }) },
  select({ positives, size }, { u }) {
    if (u === undefined) throw new EviError('threshold needs its level. Write it as in "threshold u=2500000".');
    const k = countAbove(positives, u);
    if (k === 0) {
      throw noAnswer(`No value exceeds u = ${showNumber(u)}; the largest is ${showNumber(positives[0])}. Lower u.`);
    }
    if (k === size) {
      throw noAnswer(
        `Every positive value exceeds u = ${showNumber(u)}, and the fit needs one at or below it. ` +
          `Raise u, or give k = ${showNumber(size - 1)} to use them all.`,
      );
    }
    return { k, search: { min: 1, max: size - 1 } };
  },
});
