// The values that belong to one run, such as its user.
import { AsyncLocalStorage } from "node:async_hooks";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { isPlainObject } from "../shapes/brand.js";
import { expectFunction } from "./arguments.js";

/** What a run knows besides its input. Add the types with `declare module "lectern/actions"`. */
export interface ActionContext {
  readonly [name: string]: unknown;
}

const EMPTY: ActionContext = Object.freeze({});
const storage = new AsyncLocalStorage<ActionContext>();

/** The context of the run that this code is part of. Outside any it is empty. */
export function currentContext(): ActionContext {
  return storage.getStore() ?? EMPTY;
}

/** Calls `work` with a context, which replaces any outer one for everything that `work` starts. */
export function withContext<T>(context: ActionContext, work: () => T): T;
/** `null` is the empty context. */
export function withContext<T>(context: ActionContext | null, work: () => T): T;
export function withContext<T>(context: ActionContext | null, work: () => T): T {
  if (context !== null) expectContext(context);
  expectFunction("The work of withContext", work);
  // A frozen copy, so that two runs that were given one object cannot talk through it.
  return storage.run(Object.freeze({ ...context }), work);
}

export function expectContext(context: unknown): void {
  if (!isPlainObject(context)) throw new LecternError(wrongArgument("A context", "a plain object", describe(context)));
}
