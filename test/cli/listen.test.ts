import { Server } from "node:net";
import { expect, it, onTestFinished, vi } from "vitest";
import { listenOnLoopback } from "../../cli/serve/listen.js";

it("listens on loopback only", async () => {
  const listen = vi.spyOn(Server.prototype, "listen");
  onTestFinished(() => listen.mock.contexts.forEach((server) => server.close()));
  const port = await listenOnLoopback(0, (_, response) => response.end());
  expect(listen.mock.calls).toEqual([
    [0, "127.0.0.1"],
    [port, "::1"],
  ]);
});
