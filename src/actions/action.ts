import type { StandardSchemaV1 } from "@standard-schema/spec";
import { invalidResult } from "../diagnostics/catalogue/actions.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { checkOptionNames } from "../diagnostics/options.js";
import { check, expectSchema, type Verdict } from "../forms/schema/schema.js";
import { isPlainObject } from "../shapes/brand.js";
import { expectFunction, expectName } from "./arguments.js";
import { type ActionContext, currentContext, expectContext, withContext } from "./context.js";
import { Hooks, type Unsubscribe } from "./hooks.js";
import { createProcessor, recordProgress, storeJob } from "./job.js";
import { type Finished, type Invalid, listErrors, type Named, type NamedOutcome, namedIn, outcome } from "./outcome.js";
import { type JobQueue, jobOptions, type MemoryQueue, Timers } from "./queue.js";
import { afterCommit } from "./transaction.js";

export type InputOf<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>;
export type OutputOf<Schema extends StandardSchemaV1> = StandardSchemaV1.InferOutput<Schema>;

/** The second argument of an action's `run`. */
export interface ActionTools {
  readonly context: ActionContext;
  /** Creates an outcome with a custom status, for `run` to return: `outcome("taken", value)`. */
  readonly outcome: typeof outcome;
  /** Calls `hook` once the caller's transaction commits, or now if there is none. Await it. */
  readonly afterCommit: (hook: () => unknown) => Promise<void>;
}

export interface ActionDefinition<Schema, Parsed, Returned, Result> {
  /** The name that queued jobs are stored under. */
  readonly name: string;
  readonly description?: string | undefined;
  readonly input: Schema;
  /** A schema for the value that `run` returns. Named outcomes are not checked. */
  readonly result?: Result;
  /** The queue that `later` uses. By default, jobs wait in this process's memory. */
  readonly queue?: JobQueue | MemoryQueue | undefined;
  run(input: Parsed, tools: ActionTools): Returned;
}

export interface RunOptions<Outcome extends { readonly status: string } = Finished | Invalid> {
  /** The context for this run, in place of the current one. */
  readonly context?: ActionContext | undefined;
  /** Listeners by status. The one that matches is awaited before `run` resolves. */
  readonly on?: { readonly [One in Outcome as One["status"]]?: (outcome: One) => unknown } | undefined;
}

export interface LaterOptions {
  /** The milliseconds to wait. The default is the queue's own delay, or none. */
  readonly delay?: number | undefined;
  /** The job's context, which is stored with it. A job never inherits the caller's context. */
  readonly context?: ActionContext | undefined;
  readonly queue?: JobQueue | MemoryQueue | undefined;
}

/** An action, as `defineAction` returns it. */
export interface Action<Input = unknown, Parsed = unknown, Outcome extends Finished = Finished> {
  readonly name: string;
  readonly description: string | undefined;
  /** Validates the input, then runs the action. Rejects if the action or a hook throws. */
  run(input: Input, options?: RunOptions<Outcome | Invalid>): Promise<Outcome | Invalid>;
  /** Validates the input, then queues a job, which validates it again. */
  later(input: Input, options?: LaterOptions): Promise<{ readonly status: "queued"; readonly id: string } | Invalid>;
  /** Adds a hook that is called before each run with valid input. If it throws, the action does not run. */
  before(hook: (input: Parsed) => unknown): Unsubscribe;
  /** Adds a hook that is called after each run, unless the outcome is "invalid". */
  after(hook: (input: Parsed, outcome: Outcome) => unknown): Unsubscribe;
  /** Like `after`, but inside `trackTransaction` the hook waits for the commit. */
  afterCommit(hook: (input: Parsed, outcome: Outcome) => unknown): Unsubscribe;
}

/** What `run` may return, given the result schema. */
export type Returnable<Result> = Result extends StandardSchemaV1
  ? InputOf<Result> | NamedOutcome | PromiseLike<InputOf<Result> | NamedOutcome>
  : unknown;

/** The outcomes of an action. They are written inline, so that a user's declaration file needs no alias for them. */
export type Outcomes<Returned, Result> = Result extends StandardSchemaV1
  ? { readonly status: "ok"; readonly value: OutputOf<Result> } | Named<Awaited<Returned>>
  : { readonly status: "ok"; readonly value: Exclude<Awaited<Returned>, NamedOutcome> } | Named<Awaited<Returned>>;

export type AnyDefinition = ActionDefinition<StandardSchemaV1, unknown, unknown, StandardSchemaV1 | undefined>;

/** Defines an action: a function with a schema for its input, which can run now or from a queue. */
export function defineAction<
  Schema extends StandardSchemaV1,
  Returned extends Returnable<Result>,
  Result extends StandardSchemaV1 | undefined = undefined,
>(
  definition: ActionDefinition<Schema, OutputOf<Schema>, Returned, Result>,
): Action<InputOf<Schema>, OutputOf<Schema>, Outcomes<Returned, Result>>;
export function defineAction(definition: AnyDefinition): object {
  checkDefinition("defineAction", definition, []);
  return makeAction(definition, (input) => check(definition.input, input));
}

export function checkDefinition(owner: string, definition: AnyDefinition, moreOptions: readonly string[]): void {
  checkOptionNames(owner, definition, ["name", "description", "input", "result", "queue", "run", ...moreOptions]);
  const { name, input, result, run } = definition;
  expectName("an action", name);
  expectSchema(`The input of "${name}"`, input);
  if (result !== undefined) expectSchema(`The result of "${name}"`, result);
  expectFunction(`The run of "${name}"`, run);
}

/** Listeners are checked before the run. An error after it would lose the outcome of work that is already done. */
function expectListeners(on: unknown): void {
  if (!isPlainObject(on))
    throw new LecternError(wrongArgument("The option on", "an object with a function for each status", describe(on)));
  for (const [status, listener] of Object.entries(on)) {
    if (listener !== undefined) expectFunction(`The option on.${status}`, listener);
  }
}

const DEFAULT_QUEUE = new Timers();

export function makeAction(definition: AnyDefinition, validate: (input: unknown) => Promise<Verdict<unknown>>): Action {
  const { name, description, result } = definition;
  const hooks = new Hooks();

  async function outcomeOf(returned: unknown): Promise<Finished> {
    const named = namedIn(returned);
    if (named) return named;
    const verdict = result ? await check(result, returned) : { value: returned };
    if (verdict.errors) throw new LecternError(invalidResult(name, listErrors(verdict.errors)));
    return { status: "ok", value: verdict.value };
  }

  async function attempt(input: unknown): Promise<Finished | Invalid> {
    let workIsDone = false;
    try {
      const verdict = await validate(input);
      if (verdict.errors) return { status: "invalid", errors: verdict.errors };
      return await hooks.around(verdict.value, async () => {
        const returned = await definition.run(verdict.value, { context: currentContext(), outcome, afterCommit });
        workIsDone = true;
        return outcomeOf(returned);
      });
    } catch (error) {
      recordProgress(error, workIsDone);
      throw error;
    }
  }

  const action: Action = {
    name,
    description,
    before: (hook) => hooks.add("before", hook),
    after: (hook) => hooks.add("after", hook),
    afterCommit: (hook) => hooks.add("afterCommit", hook),

    async run(input, options = {}) {
      checkOptionNames("run", options, ["context", "on"]);
      const { context = currentContext(), on = {} } = options;
      expectListeners(on);
      const ended = await withContext(context, () => attempt(input));
      if (Object.hasOwn(on, ended.status)) await on[ended.status]?.(ended as Finished & Invalid);
      return ended;
    },

    async later(input, options = {}) {
      checkOptionNames("later", options, ["delay", "context", "queue"]);
      const { delay, queue = definition.queue ?? DEFAULT_QUEUE } = options;
      if (delay !== undefined && (!Number.isFinite(delay) || delay < 0)) {
        const found = typeof delay === "number" ? `${delay}` : describe(delay);
        throw new LecternError(wrongArgument("The option delay", "a number of milliseconds, from 0 up", found));
      }
      const context = options.context ?? {};
      expectContext(context);
      // The job is serialised before the first await, so that the caller may change its input afterwards.
      const data = storeJob(name, { input, context });
      const { errors } = await withContext(context, () => validate(input));
      if (errors) return { status: "invalid", errors };
      if (queue instanceof Timers) {
        return { status: "queued", id: queue.schedule(name, delay ?? 0, () => createProcessor([action])({ data })) };
      }
      expectFunction(`The add method of the queue of "${name}"`, (queue as JobQueue | null)?.add);
      const { id = "" } = await (queue as JobQueue).add(name, data, jobOptions(delay));
      return { status: "queued", id };
    },
  };
  return action;
}
