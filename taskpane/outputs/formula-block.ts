import { address, cellAt } from "../../templates/addresses.js";
import { formula } from "../../templates/parts/canvas.js";
import { headlineOf } from "../choices.js";
import type { NumberFormat } from "../number-format.js";
import type { Block, CellContent } from "../workbook.js";
import { shortName } from "../wording.js";
import { Formulas, type Snapshot } from "./formulas.js";

export const BLOCK_COLUMNS = 4;

/** The figures on show as labelled formulas, from a top left cell. An interval spills into the cell beside it. */
export function formulaBlock(snapshot: Snapshot, format: NumberFormat, row: number, column: number): Block {
  const { source, choices, estimate } = snapshot;
  const valueCell = (offset: number): string => address(cellAt(row + offset, column + 1), true);
  const formulas = new Formulas(snapshot, { n: valueCell(1), k: valueCell(2) });
  const line = (label: string, value: string, interval?: string): CellContent[] => [
    label,
    formula(value),
    interval ? formula(interval) : null,
    null,
  ];
  const second = estimate.second.estimator.label;
  const headline = headlineOf(choices);
  const bound = `${format.percent(choices.confidence)} ${estimate.intervalMethod}`;
  const cells = [
    [`${source.name}, ${choices.tail} tail`, "Estimate", `Lower, ${bound}`, "Upper"],
    ["n", formulas.n(), null, null],
    [`k (${estimate.selector?.label ?? "by hand"})`, formulas.k(), null, null],
    line("Threshold", formulas.threshold()),
    line(`γ (${estimate.estimator.label})`, formulas.gamma(), formulas.gammaInterval()),
    line("α = 1/γ", formulas.alpha(valueCell(4))),
    ...estimate.figures.map(({ target: { kind, value }, target }) =>
      line(`${shortName(target, format)} value`, formulas.value(kind, value), formulas.valueInterval(kind, value)),
    ),
    line(`${shortName(headline, format)} shortfall`, formulas.shortfall(headline.kind, headline.value)),
    line(`γ (${second})`, formulas.secondGamma()),
    line(`${shortName(headline, format)} value (${second})`, formulas.secondValue(headline.kind, headline.value)),
  ];
  return { row, column, cells };
}
