import { functions } from "../../functions/worksheet.js";
import type { Sheet } from "../../taskpane/workbook.js";
import { analysisSheet, dataTable, LOOKS, tailSections } from "./analysis-sheet.js";

const GAMMA = 0.5;
const MEDIAN = 20_000;
export const CLAIM_COUNT = 2000;

/** Burr claims, P(X > x) = 1/(1 + (x/median)^{1/γ}), so the value exceeded once in 200 is median·199^γ. */
export function simulatedClaims(): Sheet {
  const draws = functions.SIMULATE(`burr gamma=${GAMMA} rho=-1 scale=${MEDIAN}`, CLAIM_COUNT) as number[][];
  const claims = draws.map(([claim]) => [Math.round(100 * claim) / 100]);
  return analysisSheet({
    name: "Simulated claims",
    note:
      `${CLAIM_COUNT.toLocaleString("en-US")} simulated claims, not real data: draws from a Burr distribution whose ` +
      `true γ is ${GAMMA}. Every formula is live, so change a claim or k and the results follow. ` +
      "Type =EVI. in an empty cell to see all the functions.",
    sections: [
      ...tailSections("E:E", "claims"),
      {
        heading: "The truth, known because the claims are simulated",
        lines: [
          ["True γ", GAMMA, LOOKS.index, null],
          ["True 1 in 200 claims", MEDIAN * 199 ** GAMMA, LOOKS.amount, null],
        ],
      },
    ],
    data: dataTable(["Claim"], claims, ["#,##0.00"]),
  });
}
