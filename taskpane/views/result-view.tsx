import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Answer } from "../analysis/answer.js";
import { JOB_PLOTS } from "../choices.js";
import { earlyPlotOf } from "../state/state.js";
import { AnswerCard } from "./answer-card.js";
import { Checks } from "./checks.js";
import { usePane } from "./context.js";
import { FiguresTable } from "./figures-table.js";
import { ClaimTerms, Layers } from "./jobs/claims.js";
import { Groups } from "./jobs/groups.js";
import { MarketFigures } from "./jobs/returns.js";
import { Extraction, Setup } from "./jobs/setup.js";
import { KControl, selectorOf } from "./k-control.js";
import { ModelsTable } from "./models-table.js";
import { Disclosure } from "./parts/fields.js";
import { itemFor } from "./parts/method-options.js";
import { Steady } from "./parts/steady.js";
import { PlotPanel } from "./plot/plot-panel.js";
import { Reach } from "./reach.js";

export function ResultView(): JSX.Element {
  const { state, shown } = usePane();
  const answer = state.answer?.value;
  const job = answer?.analysis.job;
  const early = state.answer ? undefined : earlyPlotOf(state)?.name;
  const jobPlot = job ? shown && JOB_PLOTS[job] : early !== "hill" && early;
  const showsK = answer?.kRange && (answer.headlineNeedsK || job === "tail");
  return (
    <div class="evi-result">
      <Steady>
        {answer && <Setup {...answer} />}
        <AnswerCard />
        <Reach />
        {shown && job === "returns" && <MarketFigures {...shown} />}
        <Checks />
      </Steady>
      <div class="evi-stack evi-plots">
        {!state.answer && !early && <div class="evi-stage evi-skeleton" />}
        {((showsK && job !== "floods") || early === "hill") && <PathOverK />}
        {jobPlot && <PlotPanel key={jobPlot} plot={jobPlot} />}
        {showsK && job === "floods" && <PathOverK />}
      </div>
      {answer && (
        <div class="evi-stack">
          {job === "claims" && <ClaimTerms {...answer} />}
          {job === "claims" && <Layers {...answer} />}
          {job === "floods" && <Extraction {...answer} />}
          {job === "floods" && <ModelsTable />}
          <FiguresTable />
        </div>
      )}
      {answer && (
        <div class="evi-stack evi-later">
          {showsK && <Criterion />}
          <Groups {...answer} />
          {!showsK && answer.kRange && <ThresholdFit {...answer} />}
        </div>
      )}
    </div>
  );
}

function PathOverK(): JSX.Element {
  return (
    <PlotPanel plot="hill">
      <KControl />
    </PlotPanel>
  );
}

function Criterion(): JSX.Element | null {
  const { state, shown } = usePane();
  const selector = itemFor(state.menus?.selectors, selectorOf(state));
  // It waits for the slower figures once, so that the plot above it is drawn first.
  const isDue = useRef(false);
  isDue.current ||= state.details !== undefined;
  if (!shown || !selector?.hasCriterion || !isDue.current) return null;
  return <PlotPanel plot="criterion" heading={<h2>How {selector.title} chooses k</h2>} />;
}

/** Beside a headline that needs no threshold. */
function ThresholdFit({ cut }: Answer): JSX.Element {
  return (
    <Disclosure summary="Hill plot and the choice of k">
      <p class="evi-hint">The headline needs no k. This one sets the figure by {cut?.estimator.title ?? "Hill"}.</p>
      <PathOverK />
      <Criterion />
    </Disclosure>
  );
}
