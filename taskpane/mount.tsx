import { render } from "preact";
import { CancellableWorker } from "../functions/worker/cancellable-worker.js";
import { warmUpCharts } from "./charts/plot-chart.js";
import { Outputs } from "./outputs/outputs.js";
import { Session } from "./state/session.js";
import "./styles/frame.css";
import "./styles/controls.css";
import "./styles/fields.css";
import "./styles/figures.css";
import "./styles/tables.css";
import "./styles/plot.css";
import "./styles/views.css";
import { Pane } from "./views/pane.js";
import type { Workbook } from "./workbook.js";

function startWorker(): Worker {
  return new Worker(/* webpackChunkName: "pane-worker" */ new URL("./analysis/analysis.worker.js", import.meta.url));
}

/** Shows the task pane inside `root`, which sets its width and height. */
export function mountPane(root: HTMLElement, workbook: Workbook): void {
  const session = new Session(workbook, () => new CancellableWorker(startWorker));
  render(<Pane session={session} outputs={new Outputs(session)} />, root);
  void session.start();
  setTimeout(warmUpCharts);
}
