// The outcomes of an action.
import { wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { FieldErrors } from "../forms/schema/schema.js";
import { expectName } from "./arguments.js";

/** Distinguishes an outcome from a value that happens to have a `status`. */
const NAMED: unique symbol = Symbol.for("lectern.outcome");

/** The result of `tools.outcome`, for `run` to return. */
export interface NamedOutcome<Status extends string = string, Value = unknown> {
  readonly [NAMED]: { readonly status: Status; readonly value: Value };
}

/** The outcome of an action whose input failed validation. The action did not run. */
export interface Invalid {
  readonly status: "invalid";
  readonly errors: FieldErrors;
}

/** The outcome of an action that ran. Its status is "ok", or the name that was passed to `tools.outcome`. */
export interface Finished {
  readonly status: string;
  readonly value: unknown;
}

/** Selects the named outcomes from the return type of `run`. */
export type Named<Returned> =
  Returned extends NamedOutcome<infer Status, infer Value>
    ? string extends Status
      ? never
      : { readonly status: Status; readonly value: Value }
    : never;

export function outcome<const Status extends string, Value = undefined>(
  status: Status,
  value?: Value,
): NamedOutcome<Status, Value> {
  expectName("an outcome", status);
  if (status === "ok" || status === "invalid") {
    throw new LecternError(wrongArgument("The name of an outcome", "a status that is not reserved", `"${status}"`));
  }
  return { [NAMED]: { status, value: value as Value } };
}

export function namedIn(returned: unknown): Finished | undefined {
  return (returned as NamedOutcome | null | undefined)?.[NAMED];
}

export function listErrors(errors: FieldErrors): string {
  return Object.entries(errors)
    .map(([key, messages]) => `${key ? `${key}: ` : ""}${messages.join(", ")}`)
    .join("; ");
}
