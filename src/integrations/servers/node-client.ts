import type { ServerResponse } from "node:http";
import type { Client } from "./stream.js";

/** The client of a response of Node's own server. */
export function clientOf(response: ServerResponse): Client {
  return {
    method: response.req.method ?? "GET",
    onLeave(cancel) {
      if (response.destroyed) cancel();
      else response.once("close", cancel);
    },
  };
}
