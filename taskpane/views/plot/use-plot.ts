import { useId, useLayoutEffect, useState } from "preact/hooks";
import { kChoice } from "../../../src/jobs/analysis.js";
import type { DrawnPlot } from "../../analysis/plot.js";
import type { Range } from "../../charts/geometry.js";
import { splitMethod, topicOf } from "../../choices.js";
import { describeAreas } from "../../source/areas.js";
import { earlyPlotOf, type Outcome } from "../../state/state.js";
import { usePane } from "../context.js";
import { selectorOf } from "../k-control.js";

interface LivePlot {
  /** What is plotted. Another subject starts afresh: no old curve under a new name, and no zoom. */
  readonly subject: string;
  readonly outcome?: Outcome<DrawnPlot> & { readonly isWhole: boolean };
  /** Whether the outcome is for earlier choices. It stays on show until the next arrives. */
  readonly stale: boolean;
  readonly window?: Range;
  setWindow(window?: Range): void;
}

/** A plot's numbers, kept in step with the choices and the zoom. */
export function usePlot(plot: string, followsK: boolean): LivePlot {
  const { state, controller } = usePane();
  const { source, dataset, choices, attempt } = state;
  const queue = controller.scheduler.quick;
  const slot = useId();
  const { name } = splitMethod(plot);
  const subject = [
    plot,
    source && describeAreas(source.values),
    choices.job,
    choices.tail,
    choices.prices,
    choices.basis,
    choices.group,
    name === "criterion" && selectorOf(state),
  ].join();
  const [zoom, setZoom] = useState<{ subject: string; window?: Range }>();
  const [result, setResult] = useState<{ subject: string; inputs: unknown[]; outcome: LivePlot["outcome"] }>();
  const window = zoom?.subject === subject ? zoom.window : undefined;
  const topic = `${subject} ${topicOf(choices)}`;
  const inputs = [dataset, topic, window, attempt, followsK && kChoice(choices)];
  useLayoutEffect(() => {
    if (!dataset) return queue.drop(slot);
    queue.submit<DrawnPlot>(slot, {
      label: "Drawing the plot",
      dataset,
      topic,
      work: (remote) => remote.plot(choices, plot, window),
      done(outcome) {
        setResult({ subject, inputs, outcome: { ...outcome, isWhole: !window } });
        if (controller.store.state.early?.name === plot) controller.store.set({ early: undefined });
      },
    });
  }, inputs);
  useLayoutEffect(() => () => queue.drop(slot), [queue, slot]);
  const early = earlyPlotOf(state);
  const standIn = early?.name === plot ? { value: early.plot, isWhole: true } : undefined;
  return {
    subject,
    outcome: dataset && result?.subject === subject ? result.outcome : standIn,
    stale: inputs.some((input, i) => input !== result?.inputs[i]),
    window,
    setWindow: (next) => setZoom({ subject, window: next }),
  };
}
