// Runs a task and the tasks that it starts. Their requests go to TypeScript in batches, and each batch is answered
// while the replies to the one before it are handled, so both processes have work.
import { senderOf } from "./channel.js";
import type { API, Task } from "./typescript.js";

/** Enough to outweigh the cost of a round trip, and few enough that a large project fills several batches. */
const BATCH_SIZE = 200;

interface Running {
  readonly task: Task<unknown>;
  /** Takes the task's result. */
  readonly finish: (result: unknown) => void;
}

interface Reply {
  readonly result: unknown;
  readonly error?: string;
}

/** Returns the task's result. An error in any task ends them all. `meanwhile` runs while the first batch is answered. */
export function runTask<T>(api: API, task: Task<T>, meanwhile?: () => void): T {
  const send = senderOf(api);
  const waiting: Running[] = [];
  const requests: unknown[] = [];

  function resume(running: Running, value?: unknown): void {
    let step = running.task.next(value);
    // Tasks that need no request finish at once. A loop goes on from those, because recursion could exhaust the stack.
    while (!step.done && "generators" in step.value) {
      const results = fork(step.value.generators as readonly Task<unknown>[], running);
      if (!results) return;
      step = running.task.next(results);
    }
    if (step.done) running.finish(step.value);
    else {
      waiting.push(running);
      requests.push(step.value);
    }
  }

  /** Returns the results if they are all there already. If not, the last task to finish resumes `parent`. */
  function fork(tasks: readonly Task<unknown>[], parent: Running): unknown[] | undefined {
    const results = new Array<unknown>(tasks.length);
    let left = tasks.length + 1;
    tasks.forEach((task, index) => {
      const finish = (result: unknown): void => {
        results[index] = result;
        if (--left === 0) resume(parent, results);
      };
      resume({ task, finish });
    });
    return --left === 0 ? results : undefined;
  }

  function sendBatch(): { asking: Running[]; reply: () => string } | undefined {
    if (requests.length === 0) return undefined;
    const batch = { requests: requests.splice(0, BATCH_SIZE), maxResponseBytesPerPage: Number.MAX_SAFE_INTEGER };
    return { asking: waiting.splice(0, BATCH_SIZE), reply: send("batchRequests", JSON.stringify(batch)) };
  }

  let outcome: unknown;
  resume({ task, finish: (result) => (outcome = result) });
  let sent = sendBatch();
  meanwhile?.();
  for (; sent; sent ??= sendBatch()) {
    const { asking, reply } = sent;
    const text = reply();
    sent = sendBatch();
    (JSON.parse(text).responses as Reply[]).forEach(({ result, error }, index) => {
      if (error) throw new Error(error);
      resume(asking[index] as Running, result);
    });
  }
  return outcome as T;
}
