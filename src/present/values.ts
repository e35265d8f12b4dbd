// Checks of values and arguments that all of `lectern/present` shares.
import { show } from "../diagnostics/catalogue/present.js";
import { wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { isCollection, isTruthy } from "../runtime/blocks.js";
import { isHtml } from "../runtime/html.js";

/** True for null, undefined, white space and empty collections. Zero and false are not blank. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  if (isHtml(value)) return isBlank(value.content);
  return value === undefined || (typeof value === "object" && !isTruthy(value));
}

/** True for a synchronous iterable other than a string or a Map. */
export function isList(value: unknown): value is Iterable<unknown> {
  return isCollection(value) && Symbol.iterator in value && !(value instanceof Map);
}

/** The items of a list. As in a template, `null` is empty. */
export function itemsOf<T>(list: Iterable<T> | null | undefined, what: string): T[] {
  expectArgument(list === null || list === undefined || isList(list), what, "an array or another iterable", list);
  return Array.from(list ?? []);
}

export function expectArgument(fits: boolean, what: string, expected: string, value: unknown): asserts fits {
  if (!fits) throw new LecternError(wrongArgument(what, expected, show(value)));
}

export function expectChoice(what: string, choices: readonly unknown[], value: unknown): void {
  if (!choices.includes(value)) expectArgument(false, what, `one of ${choices.map(show).join(", ")}`, value);
}

export function expectCount(what: string, value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): void {
  const fits = typeof value === "number" && Number.isInteger(value) && value >= least && value <= most;
  const range = most === Number.MAX_SAFE_INTEGER ? `from ${least}` : `from ${least} to ${most}`;
  expectArgument(fits, what, `a whole number ${range}`, value);
}
