import { unknownEvent } from "../diagnostics/catalogue/actions.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { expectFunction, expectName } from "./arguments.js";
import { Hooks, type Unsubscribe } from "./hooks.js";

/** The named events of a model, for observers to hook into. */
export interface ModelEvents<Model, Name extends string = string> {
  before(event: Name, hook: (model: Model) => unknown): Unsubscribe;
  after(event: Name, hook: (model: Model, result: unknown) => unknown): Unsubscribe;
  /** Like `after`, but inside `trackTransaction` the hook waits for the commit. */
  afterCommit(event: Name, hook: (model: Model, result: unknown) => unknown): Unsubscribe;
  /** Runs the before hooks, then `work`, then the after hooks, and returns the result of `work`. */
  run<T = undefined>(event: Name, model: Model, work?: () => T): Promise<Awaited<T>>;
}

/** Defines a model's events: `defineEvents<User>("user", ["create", "destroy"])`. */
export function defineEvents<Model, const Name extends string = string>(
  model: string,
  names: readonly Name[],
): ModelEvents<Model, Name> {
  expectName("a model", model);
  if (!Array.isArray(names)) throw new LecternError(wrongArgument("The events", "a list of names", describe(names)));
  const events = new Map(names.map((name) => [name, new Hooks()]));

  function hooksOf(event: Name): Hooks {
    const hooks = events.get(event);
    if (hooks) return hooks;
    throw new LecternError(
      unknownEvent(model, event, didYouMean(`${event}`, names) ?? `Its events are ${names.join(", ")}.`),
    );
  }

  return {
    before: (event, hook) => hooksOf(event).add("before", hook),
    after: (event, hook) => hooksOf(event).add("after", hook),
    afterCommit: (event, hook) => hooksOf(event).add("afterCommit", hook),
    run: async <T>(event: Name, subject: Model, work = (): T => undefined as T): Promise<Awaited<T>> => {
      expectFunction(`The work of "${event}"`, work);
      return await hooksOf(event).around(subject, work);
    },
  };
}
