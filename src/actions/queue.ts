// The interface of an external queue, and the queue in memory.
import { checkOptionNames } from "../diagnostics/options.js";
import { expectFunction } from "./arguments.js";
import type { StoredJob } from "./job.js";

/** A queue outside the process, such as a BullMQ `Queue`. */
export interface JobQueue {
  add(name: string, job: StoredJob, options: { delay: number }): Promise<{ readonly id?: string | undefined }>;
}

/**
 * The options for `JobQueue.add`. BullMQ spreads them over the queue's `defaultJobOptions`, while other queues read
 * `delay` as a number. So when the caller set no delay, it is a 0 that a spread does not copy.
 */
export function jobOptions(delay: number | undefined): { delay: number } {
  return Object.defineProperty({ delay: Math.ceil(delay ?? 0) }, "delay", { enumerable: delay !== undefined });
}

/** A queue inside the process. It tries each job once, and its jobs are lost when the process ends. */
export interface MemoryQueue {
  /** Resolves when all jobs have finished. */
  idle(): Promise<void>;
}

export interface MemoryQueueOptions {
  /** Receives the error of each job that fails. By default, the error is logged with `console.error`. */
  readonly onError?: ((error: unknown, job: { readonly id: string; readonly action: string }) => unknown) | undefined;
}

/** `setTimeout` fires at once if its delay is longer than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

const log: NonNullable<MemoryQueueOptions["onError"]> = (error, { id, action }) =>
  console.error(`The job ${id} for "${action}" failed:`, error);

export class Timers implements MemoryQueue {
  readonly #pending = new Set<Promise<void>>();
  #count = 0;

  constructor(readonly onError = log) {}

  schedule(action: string, delay: number, run: () => Promise<unknown>): string {
    const job = { id: `${++this.#count}`, action };
    const done: Promise<void> = wait(delay)
      .then(run)
      .catch((error) => this.#report(error, job))
      .then(() => void this.#pending.delete(done));
    this.#pending.add(done);
    return job.id;
  }

  async idle(): Promise<void> {
    while (this.#pending.size > 0) await Promise.all(this.#pending);
  }

  async #report(error: unknown, job: { id: string; action: string }): Promise<void> {
    try {
      await this.onError(error, job);
    } catch (second) {
      log(new AggregateError([error, second], "onError failed too."), job);
    }
  }
}

async function wait(delay: number): Promise<void> {
  let left = delay;
  do await new Promise((resolve) => setTimeout(resolve, Math.min(left, LONGEST_TIMER)));
  while ((left -= LONGEST_TIMER) > 0);
}

/** Creates a queue in memory, like the default one. It has its own `onError`, and `idle()` waits for its jobs. */
export function createMemoryQueue(options: MemoryQueueOptions = {}): MemoryQueue {
  checkOptionNames("createMemoryQueue", options, ["onError"]);
  if (options.onError !== undefined) expectFunction("The option onError", options.onError);
  return new Timers(options.onError);
}
