// Synchronous requests to TypeScript on Bun and Deno. A worker thread talks to its process while this thread waits.
import { createRequire } from "node:module";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { SyncTransport } from "typescript/sync/transport";

export interface WorkerData {
  readonly cwd: string;
  readonly port: MessagePort;
  /** The worker sets it to 1 once its reply is on the port. */
  readonly replied: Int32Array;
}

/** A request with no method ends TypeScript's process. */
export interface WorkerRequest {
  readonly method?: string;
  readonly payload?: string | Uint8Array;
}

export type WorkerReply = { readonly result: string | Uint8Array } | { readonly error: string };

/** The timeout in milliseconds. It is needed because a worker that fails to start cannot tell a blocked thread. */
const LONGEST_START = 60_000;

export function workerTransport(cwd: string): SyncTransport {
  const { port1, port2 } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(4));
  const workerData: WorkerData = { cwd, port: port2, replied };
  const worker = new Worker(createRequire(import.meta.url).resolve("#types-worker"), {
    workerData,
    transferList: [port2],
  });
  worker.unref();

  function reply(timeout?: number): string | Uint8Array {
    Atomics.wait(replied, 0, 0, timeout);
    Atomics.store(replied, 0, 0);
    const message: WorkerReply = receiveMessageOnPort(port1)?.message ?? { error: "Its thread does not answer." };
    if ("error" in message) throw new Error(message.error);
    return message.result;
  }

  function request(message: WorkerRequest): string | Uint8Array {
    port1.postMessage(message);
    return reply();
  }

  try {
    reply(LONGEST_START);
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return {
    lastBytesSent: 0,
    lastBytesReceived: 0,
    requestSync: (method, payload) => request({ method, payload }) as string,
    requestBinarySync: (method, payload) => request({ method, payload }) as Uint8Array,
    close() {
      try {
        request({});
      } finally {
        worker.terminate();
      }
    },
  };
}
