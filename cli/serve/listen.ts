import { once } from "node:events";
import http, { type RequestListener } from "node:http";
import https from "node:https";
import type { AddressInfo, Server } from "node:net";
import { EviError } from "../../src/errors.js";
import type { Certificate } from "./certificate.js";

/** Listens on both addresses that "localhost" can mean, and on no other. Gives the port. */
export async function listenOnLoopback(
  wanted: number,
  listener: RequestListener,
  certificate?: Certificate,
): Promise<number> {
  const listen = async (host: string, port: number): Promise<Server> => {
    const server = certificate ? https.createServer(certificate, listener) : http.createServer(listener);
    await once(server.listen(port, host), "listening");
    return server;
  };
  const first = await listen("127.0.0.1", wanted).catch((error) => refuse(error, wanted));
  const { port } = first.address() as AddressInfo;
  await listen("::1", port).catch((error: NodeJS.ErrnoException) => {
    // A computer may have no IPv6. But if another program is there, the browser might reach that one instead.
    if (error.code !== "EADDRINUSE") return;
    first.close();
    refuse(error, port);
  });
  return port;
}

function refuse(error: NodeJS.ErrnoException, port: number): never {
  const remedy = 'choose another with "--port NUMBER" (with npm start: "-- --port NUMBER")';
  if (error.code === "EADDRINUSE") {
    throw new EviError(`Port ${port} is in use, perhaps by an earlier "evi serve". Stop that program, or ${remedy}.`);
  }
  throw error.code === "EACCES"
    ? new EviError(`This computer does not let you use port ${port}, so ${remedy}.`)
    : error;
}
