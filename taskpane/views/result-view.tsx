import type { JSX } from "preact";
import { AnswerCard } from "./answer-card.js";
import { Checks } from "./checks.js";
import { usePane } from "./context.js";
import { FiguresTable } from "./figures-table.js";
import { KControl, selectorOf } from "./k-control.js";
import { Disclosure } from "./parts/fields.js";
import { itemFor } from "./parts/method-options.js";
import { Steady } from "./parts/steady.js";
import { PlotPanel } from "./plot/plot-panel.js";

export function ResultView(): JSX.Element {
  const { state, shown } = usePane();
  const answer = state.answer?.value;
  const selector = itemFor(state.menus?.selectors, selectorOf(state));
  return (
    <div class="evi-result">
      <Steady>
        <AnswerCard />
        <Checks />
      </Steady>
      {(!answer || answer.kRange) && (
        <PlotPanel plot="hill">
          <KControl />
        </PlotPanel>
      )}
      {shown && <FiguresTable />}
      {shown && selector?.hasCriterion && (
        <Disclosure summary={`How ${selector.title} chooses k`}>
          <PlotPanel plot="criterion" />
        </Disclosure>
      )}
    </div>
  );
}
