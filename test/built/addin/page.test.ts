import { expect, test } from "vitest";
import { openPage } from "../../support/browser.js";
import { openAddin, provideOfficeJs } from "../../support/office/index.js";
import { useSession } from "../../support/session.js";

const session = useSession();

test("outside Office, the page says what it is and how to install it", async () => {
  const { page, errors, outsideRequests } = await openPage(session.browser, session.site);
  await provideOfficeJs(page);
  await page.goto(`${session.site.url}taskpane.html`);
  await page.getByRole("heading", { name: "EVI runs inside Excel" }).waitFor();
  const manifest = await page.getByRole("link", { name: "its manifest" }).getAttribute("href");
  expect((await fetch(`${session.site.url}${manifest}`)).status).toBe(200);
  expect([...errors, ...outsideRequests]).toEqual([]);
});

test("without office.js, its only outside request, the page says so", async () => {
  const { page, outsideRequests } = await openPage(session.browser, session.site);
  await page.goto(`${session.site.url}taskpane.html`);
  await page.getByRole("heading", { name: "EVI could not start" }).waitFor();
  expect(outsideRequests).toEqual(["https://appsforoffice.microsoft.com/lib/1/hosted/office.js"]);
});

test("the page can open no connection, even to its own server", async () => {
  const { page } = await openAddin(session.browser, session.site);
  await expect(page.evaluate('fetch("functions.json")')).rejects.toThrow(/Failed to fetch/);
});

test("the simulated host refuses a newer API, and one that it does not model", async () => {
  const { page, close } = await openAddin(session.browser, session.site);
  const codeOf = (work) =>
    page.evaluate(`Excel.run(async ({ workbook }) => void ${work}).catch((error) => error.code)`);
  expect(await codeOf("workbook.getActiveCell().getSpillParent()")).toBe("ApiNotFound");
  expect(await codeOf("workbook.getActiveCell().clear()")).toBe("NotSimulated");
  await expect(close()).rejects.toThrow("Not simulated: Clear");
});
