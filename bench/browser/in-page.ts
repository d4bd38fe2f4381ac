// These functions are sent to the add-in's page as text, so each may use only its arguments and the page's globals.
import type { Host } from "../../test/support/office/host.js";

declare const simulatedExcel: Host;

export interface Opening {
  /** From the selection until the first plot has been painted. */
  readonly plotMs: number;
  /** Until the answer is there too, and the plot is whole. */
  readonly answerMs: number;
  /** Until the warnings and every selector's k are there too. */
  readonly allMs: number;
  /** The longest task on the page's thread, the simulated host's work included; 0 if none reached 50 ms. */
  readonly longestTaskMs: number;
}

export async function timeOpening(address: string): Promise<Opening> {
  let longestTaskMs = 0;
  new PerformanceObserver((tasks) => {
    longestTaskMs = Math.max(longestTaskMs, ...tasks.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
  const start = performance.now();
  simulatedExcel.select(address);
  while (!document.querySelector(".evi-canvas")) await new Promise(requestAnimationFrame);
  await new Promise((painted) => setTimeout(painted));
  const plotMs = performance.now() - start;
  let answerMs = plotMs;
  while (!document.querySelector(".evi-answer output") || document.querySelector(".evi-stage[aria-busy=true]")) {
    await new Promise(requestAnimationFrame);
    await new Promise((painted) => setTimeout(painted));
    answerMs = performance.now() - start;
  }
  while (document.querySelector<HTMLElement>(".evi-pane")?.innerText.includes("…")) {
    await new Promise((resume) => setTimeout(resume, 20));
  }
  return { plotMs, answerMs, allMs: performance.now() - start, longestTaskMs };
}

/** From a key press on the plot until the figures and the plot for the new k have been drawn. */
export function timeKeyPress(key: string): Promise<number> {
  const plot = document.querySelector(".evi-canvas") as HTMLElement;
  const start = performance.now();
  return new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      if (document.querySelector(".evi-answer[aria-busy=true], .evi-stage[aria-busy=true]")) return;
      watcher.disconnect();
      resolve(performance.now() - start);
    });
    watcher.observe(document.body, { subtree: true, attributeFilter: ["aria-busy"] });
    plot.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  });
}
