// The values that belong to one run, such as its user.
import { AsyncLocalStorage } from "node:async_hooks";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { isPlainObject } from "../shapes/brand.js";
import { expectFunction } from "./arguments.js";

/**
 * Values that an action needs besides its input, such as the user. Add their types with
 * `declare module "lectern/actions"`.
 */
export interface ActionContext {
  readonly [name: string]: unknown;
}

const EMPTY: ActionContext = Object.freeze({});
const storage = new AsyncLocalStorage<ActionContext>();

/** Returns the context of the running action or of `withContext`. Outside both, it is empty. */
export function currentContext(): ActionContext {
  return storage.getStore() ?? EMPTY;
}

/** Calls `work` with a context, which replaces any outer one for everything that `work` starts. */
export function withContext<T>(context: ActionContext, work: () => T): T;
/** Calls `work` with a context. Pass `null` for an empty one. */
export function withContext<T>(context: ActionContext | null, work: () => T): T;
export function withContext<T>(context: ActionContext | null, work: () => T): T {
  if (context !== null) expectContext(context);
  expectFunction("The second argument of withContext", work);
  // The context is a frozen copy, so that two runs that were given the same object cannot affect each other.
  return storage.run(Object.freeze({ ...context }), work);
}

export function expectContext(context: unknown): void {
  if (!isPlainObject(context)) throw new LecternError(wrongArgument("A context", "a plain object", describe(context)));
}
