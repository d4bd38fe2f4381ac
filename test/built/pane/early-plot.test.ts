import { expect, test } from "vitest";
import { cutTail } from "../../../src/models/fit.js";
import { Sample } from "../../../src/sample/sample.js";
import { BASE, column, draw } from "../../support/samples.js";
import { useSession } from "../../support/session.js";
import { openPane } from "./open-pane.js";

const session = useSession();
const VALUES = draw("frechet", 300_000);

/** Keeps the request for an answer from the worker until the page calls `release`. */
function holdAnswers() {
  const post = Worker.prototype.postMessage;
  const released = new Promise((resolve) => (window.release = resolve));
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.argumentList?.[0].value !== "answer") return post.call(this, message, ...rest);
    void released.then(() => post.call(this, message, ...rest));
  };
}

async function openHeld(heading) {
  const sheets = { Large: column([heading, ...VALUES]), Small: column(BASE) };
  const opened = await openPane(session, {
    sheets,
    selection: "Small!H20",
    prepare: (page) => page.addInitScript(holdAnswers),
  });
  await opened.excel.select("Large!A:A");
  return opened;
}

test("a large column shows Hill's path while k is chosen, with no k and no figure, and then the whole plot", async () => {
  const { pane, page } = await openHeld("Size");
  await pane.root.getByRole("img", { name: "Hill plot" }).waitFor();
  await pane.sees("Choosing k…");
  expect(await pane.root.locator("output, .evi-k-control, [role=slider]").count()).toBe(0);
  await page.evaluate("release()");
  const { k } = cutTail(Sample.of(VALUES), "samsee");
  expect((await pane.figures()).k).toBe(k);
  expect(await pane.plot.getAttribute("aria-valuenow")).toBe(String(k));
});

test("claims show their return levels first, and other data never show that plot", async () => {
  const { pane, page, excel } = await openHeld("Claim");
  await pane.root.locator(".evi-canvas").waitFor();
  expect(await pane.root.locator(".evi-plot h2").allInnerTexts()).toEqual(["Return levels"]);
  await excel.select("Small!A:A");
  await pane.root.getByTitle("Small!A1:A1000").waitFor();
  expect(await pane.root.locator(".evi-canvas").count()).toBe(0);
  await page.evaluate("release()");
  await pane.shows("Small!A1:A1000");
  expect(await pane.root.locator(".evi-plot h2").first().innerText()).toBe("Hill plot");
});
