// A job as a queue stores it. Jobs outlive releases: a new format gets a new number, and every older one stays
// readable.
import { parse, stringify } from "devalue";
import * as say from "../diagnostics/catalogue/actions.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { isPlainObject } from "../shapes/brand.js";
import type { ActionContext } from "./context.js";
import { type Finished, type Invalid, listErrors } from "./outcome.js";
import { outsideTransactions } from "./transaction.js";

const FORMAT = 1;

export interface StoredJob {
  /** The version of the job's format. */
  readonly lectern: number;
  readonly action: string;
  /**
   * `{ input, context }`, as devalue writes it. The input is stored unparsed, because the worker validates it again.
   */
  readonly payload: string;
}

/** The members of an action that a worker uses. */
export interface Runnable {
  readonly name: string;
  run(input: never, options: { context: ActionContext }): Promise<Finished | Invalid>;
}

interface Payload {
  readonly input: unknown;
  readonly context: ActionContext;
}

export function storeJob(action: string, payload: Payload): StoredJob {
  try {
    return { lectern: FORMAT, action, payload: stringify(payload) };
  } catch (cause) {
    const { path = "", message } = cause as Error & { path?: string };
    throw new LecternError(say.unstorableJob(action, path.slice(1) || "its input", message), { cause });
  }
}

function readJob(job: unknown): Payload & { readonly action: string } {
  const { lectern, action, payload } = (job ?? {}) as Partial<StoredJob>;
  if (typeof lectern === "number" && lectern > FORMAT) throw new LecternError(say.newerJob(lectern, FORMAT));
  let cause: unknown;
  try {
    const { input, context } = parse(payload as string) as Payload;
    if (lectern === FORMAT && typeof action === "string" && isPlainObject(context)) return { action, input, context };
  } catch (error) {
    cause = error;
  }
  throw new LecternError(say.unreadableJob(), { cause });
}

const WORK_IS_DONE = Symbol.for("lectern.workIsDone");

/**
 * Records on an error whether the action that it is leaving had finished its work. When actions call each other,
 * the outermost writes last, so a worker sees the progress of the job's own action.
 */
export function recordProgress(error: unknown, workIsDone: boolean): void {
  if (!(error instanceof LecternError)) return;
  Object.defineProperty(error, WORK_IS_DONE, { value: workIsDone, configurable: true });
}

/** Whether a retry would fail in the same way, or would repeat work that is done. */
function isFinal(error: LecternError): boolean {
  const workIsDone = Reflect.get(error, WORK_IS_DONE);
  if (workIsDone === undefined) return error.code === "unreadable-job" || error.code === "invalid-job";
  return workIsDone && (error.code === "invalid-result" || error.code === "failed-after-commit");
}

/**
 * Creates the function that runs queued jobs: `new Worker("jobs", createProcessor([sendMail, shop]), { connection })`.
 * Pass it actions and services. The function resolves to a job's status, and rejects if the job fails.
 */
export function createProcessor(
  sources: readonly (Runnable | { readonly actions: readonly Runnable[] })[],
): (job: { readonly data: unknown }) => Promise<{ readonly status: string }> {
  const actions = new Map<string, Runnable>();
  for (const action of [sources]
    .flat()
    .flatMap((source) => (source && "actions" in source ? source.actions : source))) {
    if (typeof action?.run !== "function") {
      throw new LecternError(wrongArgument("The argument of createProcessor", "actions or services", describe(action)));
    }
    if ((actions.get(action.name) ?? action) !== action) {
      throw new LecternError(say.duplicateAction("This worker", action.name));
    }
    actions.set(action.name, action);
  }

  return async ({ data }) => {
    try {
      const { action: name, input, context } = readJob(data);
      const action = actions.get(name);
      if (!action) {
        const hint = didYouMean(name, actions.keys()) ?? "Pass it to createProcessor.";
        throw new LecternError(say.unknownAction("This worker", name, hint));
      }
      const outcome = await outsideTransactions(() => action.run(input as never, { context }));
      if ("errors" in outcome) throw new LecternError(say.invalidJob(name, listErrors(outcome.errors)));
      return { status: outcome.status };
    } catch (error) {
      // BullMQ does not retry an error with this name. Setting the name avoids importing its class.
      if (error instanceof LecternError && isFinal(error)) error.name = "UnrecoverableError";
      throw error;
    }
  };
}
