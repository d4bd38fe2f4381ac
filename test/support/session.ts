import type { Browser } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { launchBrowser, serveFolder, type Site } from "./browser.js";

/** A browser and a server of dist, for the tests of one file. */
export function useSession() {
  const session = {} as { browser: Browser; site: Site };
  beforeAll(async () => {
    [session.browser, session.site] = await Promise.all([launchBrowser(), serveFolder()]);
  });
  afterAll(async () => {
    await Promise.all([session.browser?.close(), session.site?.close()]);
  });
  return session;
}
