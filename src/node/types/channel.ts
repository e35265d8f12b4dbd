// Lets this process work while TypeScript's process answers. TypeScript's own client only sends and then waits.
import type { API } from "./typescript.js";

/** Not in TypeScript's declarations, which is one reason why its version is pinned. */
interface Transport {
  requestSync(method: string, payload: string): string;
  /** Sends a message. The transport for Bun and Deno has no such method. */
  writeTuple?(type: number, method: Uint8Array, payload: string | Uint8Array): void;
}

/** Sends a request, and returns a function that waits for the reply. */
type Send = (method: string, payload: string) => () => string;

const REQUEST = 1;
const senders = new WeakMap<API, Send>();

export function senderOf(api: API): Send {
  const send =
    senders.get(api) ?? makeSender((api as unknown as { client: { transport: Transport } }).client.transport);
  senders.set(api, send);
  return send;
}

function makeSender(transport: Transport): Send {
  const write = transport.writeTuple?.bind(transport);
  if (!write) return (method, payload) => () => transport.requestSync(method, payload);

  let unread: (() => string) | undefined;
  let isSent = false;
  // Replies come in order, so the one that is outstanding is read before anyone sends another request.
  transport.writeTuple = (type, method, payload) => {
    if (isSent) return;
    unread?.();
    write(type, method, payload);
  };

  function receive(method: string): string {
    unread = undefined;
    isSent = true;
    try {
      return transport.requestSync(method, "");
    } finally {
      isSent = false;
    }
  }

  return (method, payload) => {
    transport.writeTuple?.(REQUEST, Buffer.from(method), payload);
    let reply: string | undefined;
    unread = () => (reply ??= receive(method));
    return unread;
  };
}
