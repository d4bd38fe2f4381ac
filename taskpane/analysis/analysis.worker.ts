import { serve } from "../../functions/worker/serve.js";
import { attempt, EviError } from "../../src/errors.js";
import { sampleWarnings, warningsFor } from "../../src/inference/warnings/index.js";
import type { Warning } from "../../src/inference/warnings/warning.js";
import type { PlotRequest } from "../../src/plots/plot.js";
import { tailSample } from "../../src/sample/tails.js";
import type { Choices } from "../choices.js";
import { answerFor, fitFor } from "./answer.js";
import { comparisonFor } from "./comparison.js";
import { loadDataset, type Dataset, type LoadedDataset } from "./dataset.js";
import { menus } from "./menus.js";
import { drawnPlot, plotRecipe } from "./plot.js";

let loaded: LoadedDataset;

/** What the data cannot answer comes back as an EviError value; one that is thrown means that the worker failed. */
const api = {
  menus,
  load(dataset: Dataset): void {
    loaded = loadDataset(dataset);
  },
  answer: (choices: Choices) => answerFor(loaded, choices),
  plot: (choices: Choices, plot: string, window?: PlotRequest["window"]) =>
    attempt(() => drawnPlot(loaded, choices, plot, window)),
  recipe: (choices: Choices, plot: string) => attempt(() => plotRecipe(loaded, choices, plot)),
  comparison: (choices: Choices) => attempt(() => comparisonFor(loaded.sample, choices)),
  warnings(choices: Choices): readonly Warning[] | EviError {
    const fit = attempt(() => fitFor(loaded.sample, choices));
    return attempt(() =>
      fit instanceof EviError
        ? sampleWarnings(tailSample(loaded.sample, choices.tail), choices.n)
        : warningsFor(fit, choices.n),
    );
  },
  /** As read: in order, and not negated. */
  observations: () => loaded.sample.reading.observations,
};

export type AnalysisApi = typeof api;

serve(api);
