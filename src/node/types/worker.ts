// The other end of worker-transport.ts. It passes each request to the client of TypeScript's asynchronous API.
import { workerData } from "node:worker_threads";
import type { WorkerData, WorkerReply, WorkerRequest } from "./worker-transport.js";

/** Not in TypeScript's declarations, which is one reason why its version is pinned. */
interface TypeScriptClient {
  connect(): Promise<void>;
  apiRequest(method: string, parameters: unknown): Promise<unknown>;
  apiRequestBinary(method: string, parameters: unknown): Promise<Uint8Array | undefined>;
  close(): Promise<void>;
}

const { cwd, port, replied }: WorkerData = workerData;
let client: TypeScriptClient;

async function connect(): Promise<string> {
  const { API } = await import("typescript/async");
  client = (new API({ cwd }) as unknown as { client: TypeScriptClient }).client;
  await client.connect();
  return "";
}

async function forward({ method, payload }: WorkerRequest): Promise<string | Uint8Array> {
  if (!method) return client.close().then(() => "");
  if (typeof payload !== "object")
    return JSON.stringify(await client.apiRequest(method, JSON.parse(payload || "null"))) ?? "";
  const bytes = await client.apiRequestBinary(method, JSON.parse(new TextDecoder().decode(payload)));
  return new Uint8Array(bytes ?? []);
}

async function reply(work: Promise<string | Uint8Array>): Promise<void> {
  const message: WorkerReply = await work.then(
    (result) => ({ result }),
    (error: Error) => ({ error: error.message }),
  );
  port.postMessage(message);
  Atomics.store(replied, 0, 1);
  Atomics.notify(replied, 0);
}

port.on("message", (request: WorkerRequest) => reply(forward(request)));
await reply(connect());
